import pickle

from calcsheets.calc.labels import Label
from calcsheets.calc.wording import Sentence, Wording, advice_of, with_advice

WORDING = Wording(
    terms={"ties": "links", "level": "storey"},
    titles={"shared-{axis}": "Own title about {axis}"},
    sentences={Sentence("A shared sentence about {axis}."): Sentence("An own sentence about {axis}.")},
    axes={"x": "y", "y": "z"},
    spelling={"storey": "story"},
)


def test_a_title_takes_the_codes_words_and_keeps_its_id():
    label = WORDING.label(Label("shared-{axis}", "Shared title about {axis}").format(axis="y"))
    assert (label.title, label.name, label.anchor) == ("Own title about z", "shared-y", "shared-y")


def test_a_code_replaces_a_shared_sentence():
    assert WORDING.say(Sentence("A shared sentence about {axis}.").format(axis="x")) == "An own sentence about y."


def test_terms_are_capitalised_as_they_are_named():
    assert (
        WORDING.say(Sentence("{Ties} and {ties} of the {level}, about {x}."))
        == "Links and links of the story, about y."
    )


def test_keys_and_users_text_keep_their_spelling():
    sentence = Sentence("Storey {name} is the column's storey.", "Check the storey's 'storey'.").format(
        name="storey {x}"
    )
    assert with_advice(WORDING.say(sentence)) == "Story storey {x} is the column's story. Check the story's 'storey'."
    assert WORDING.label(Label.of_users_text("storey {x}")).title == "storey {x}"


def test_advice_is_apart_from_the_statement_and_crosses_to_a_worker():
    statement = pickle.loads(pickle.dumps(WORDING.say(Sentence("The {ties} are too small", "Use a larger size."))))
    assert (statement, advice_of(statement)) == ("The links are too small", "Use a larger size.")
    assert with_advice(statement) == "The links are too small. Use a larger size"
