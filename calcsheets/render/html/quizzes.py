"""This module turns each `quiz` admonition into a multiple-choice question.

In the admonition's list, `[x]` marks a correct answer and `[ ]` marks a wrong one.
"""

import re

_OPENING = '<div class="admonition quiz">'
_CLOSING = "</div>"
_QUIZ = re.compile(r"(?P<question>.*?)<ul>\s*(?P<choices><li>(?:<p>|\s)*\[[ xX]\].*?)</ul>(?P<why>.*)", re.DOTALL)
_CHOICE = re.compile(r"<li>(?:<p>|\s)*\[([ xX])\](.*?)(?:</p>|\s)*</li>", re.DOTALL)


def with_quizzes(html: str) -> str:
    """Replace each quiz with a form. It needs no script, because the style sheet reveals the chosen answer's result."""
    result, *pieces = html.split(_OPENING)
    for number, text in enumerate(pieces, 1):
        end = _end_of_div(text)
        found = _QUIZ.match(text, 0, end)
        if found:
            result += _quiz(f"quiz-{number}", found) + text[end + len(_CLOSING) :]
        else:
            result += _OPENING + text
    return result


def _end_of_div(html: str) -> int:
    """Return the position of the tag that closes an already open `div`, skipping nested ones such as a figure's."""
    depth = 1
    for tag in re.finditer(r"<(/?)div\b", html):
        depth += -1 if tag[1] else 1
        if not depth:
            return tag.start()
    return 0


def _quiz(name: str, found: re.Match[str]) -> str:
    options = []
    correct_letters = []
    for index, (mark, text) in enumerate(_CHOICE.findall(found["choices"])):
        letter = f"({chr(ord('a') + index)})"
        if mark == " ":
            feedback = '<b class="wrong">Incorrect.</b>'
        else:
            feedback = '<b class="right">Correct.</b>'
            correct_letters.append(letter)
        options.append(
            f'<label><input type="radio" name="{name}" autocomplete="off"> '
            f'<span class="letter">{letter}</span> <span>{text.strip()}</span> {feedback}</label>'
        )
    question = found["question"].replace("admonition-title", "label", 1)
    answer = f'<p class="on-paper">Answer: {", ".join(correct_letters)}.</p>'
    explanation = f"<details><summary>Why</summary>{answer}{found['why']}</details>"
    return f'<fieldset class="quiz" data-search-exclude>{question}{"".join(options)}{explanation}</fieldset>'
