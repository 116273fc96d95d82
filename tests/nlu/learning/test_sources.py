from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from grammars.errors import FileError
from nlu.learning.pankow import classify
from nlu.learning.patterns import read_classes
from nlu.learning.text_index import TextIndex
from nlu.learning.thesaurus import Combined, MyThes

OWN_PATTERNS = Path(__file__).parents[2] / "formats" / "v1" / "patterns.yaml"
THESAURUS = (
    "ISO8859-1\ncittà|2\n(s.f.)|borgo|centro (fig.)\n-|campagna (antonym)\nrione|1\n-|borgo\n"
)


@pytest.fixture
def verdict_on(tmp_path):
    def verdict(word, text, classes=None):
        (tmp_path / "texts").mkdir(exist_ok=True)
        (tmp_path / "texts/a.txt").write_text(text)
        index = TextIndex(tmp_path / "texts", tmp_path / "index")
        index.update()
        return classify(word, classes or read_classes(), [index])

    return verdict


@pytest.mark.parametrize("encoding", ["latin-1", "utf-8", "utf-16"])
def test_a_thesaurus_is_read_in_both_directions(tmp_path, encoding):
    (tmp_path / "th.dat").write_text(THESAURUS, encoding, newline="\r\n")
    thesaurus = MyThes.read(tmp_path / "th.dat")
    assert thesaurus.synonyms("città") == ["borgo", "centro"]
    assert thesaurus.listing("borgo") == ["città", "rione"]


def test_the_index_file_of_a_thesaurus_is_refused(tmp_path):
    (tmp_path / "th.idx").write_text("UTF-8\n2\ncittà|6\nrione|40\n")
    with pytest.raises(FileError, match=r"\.dat"):
        MyThes.read(tmp_path / "th.idx")


def test_thesauri_combine_by_union_or_intersection():
    sources = [MyThes(THESAURUS), MyThes("UTF-8\ncittà|1\n-|urbe|borgo")]
    assert Combined(sources, "union").synonyms("città") == ["borgo", "centro", "urbe"]
    assert Combined(sources, "intersection").synonyms("città") == ["borgo"]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Città come Zorbia. Zorbia e altre città.", "place"),
        ("Paesi come la Zorbia. Vive in\nZorbia.", "country"),
        ("Il signor Zorbia. Ecco il sig. Zorbia.", "surname"),
        ("Mi chiamo Zorbia. Mia sorella Zorbia.", "first_name"),
        ("Città come Zorbia.", None),
        ("Città come Zorbia.\nCittà come Zorbia.", None),
        ("Città come Zorbia. Vivo a Zorbia. Il signor Zorbia. La signora Zorbia.", None),
        ("Vado a zorbia. Sono stato a zorbia.", None),
        ("Ciao, signora. Zorbia dorme. Grazie, signora. Zorbia esce.", None),
    ],
)
def test_patterns_decide_a_class_and_thin_evidence_does_not(verdict_on, text, expected):
    assert verdict_on("zorbia", text).word_class == expected


def test_the_owner_declares_a_class_and_the_index_follows_its_texts(verdict_on):
    classes = read_classes(OWN_PATTERNS)
    assert verdict_on("zorbio", "Vini come il zorbio. Un bicchiere di zorbio.", classes).counts == {
        "wine": 2
    }
    assert verdict_on("zorbio", "Niente.", classes).counts == {}


@settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=25)
@given(st.text(alphabet='az è"*()-:^OR', max_size=8))
def test_a_word_is_never_query_syntax(verdict_on, word):
    assert verdict_on(word, "Città come Zorbia. Vivo a Zorbia.").word_class is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("classes:\n  wine:\n    patterns: [un vino]", ":3: .*one X"),
        ("classes:\n  wine:\n    nouns: [vino]", ":3: .*plural"),
        ("version: 2\nclasses: {}", "newer"),
    ],
)
def test_a_mistake_in_the_patterns_names_its_line(tmp_path, text, cause):
    (tmp_path / "patterns.yaml").write_text(text)
    with pytest.raises(FileError, match=cause):
        read_classes(tmp_path / "patterns.yaml")
