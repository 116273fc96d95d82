import json

from typer.testing import CliRunner

from app.cli.main import sportello


def run(*arguments, stdin=None):
    result = CliRunner().invoke(sportello, arguments, input=stdin, catch_exceptions=False)
    assert result.exit_code == 0
    return result


def test_lemmas_splits_joined_words_and_ends_each_line_with_a_blank():
    assert run("lemmas", stdin="prenotarla\n\nun letto\n").stdout == (
        "prenotar\tprenotare\tVERB\nla\tla\tPRON\n\n\nun\tuno\tDET\nletto\tletto\tNOUN\n\n"
    )


def test_pretokenized_lemmas_give_one_row_for_each_token():
    rows = run("lemmas", "--pretokenized", "Prenotarla dall'undici !").stdout.splitlines()
    assert rows == ["Prenotarla\tprenotare\tVERB", "dall'undici\tda\tADP", "!\t!\tPUNCT", ""]


def test_inflect_reads_standard_input():
    assert "pagare\tpagherai\tV;IND;FUT;2;SG" in run("inflect", stdin="pagare\r\n").stdout


def test_phonemes_warns_of_a_word_and_goes_on():
    result = run("phonemes", "--stress", "東京", "pizza")
    assert "東京" in result.stderr
    assert result.stdout.splitlines()[0] == "pizza\tp i! ts ts a"


def test_phonemes_reads_windows_text_and_the_owners_lexicon(data_dir):
    (data_dir / "grammar").mkdir(parents=True)
    (data_dir / "grammar" / "pronunciations.txt").write_bytes("Forlì = fòrli\r\n".encode("cp1252"))
    assert run("phonemes", stdin="Forlì".encode("cp1252")).stdout == "Forlì\tf O r l i\n"
    assert run("phonemes", "--rules-only", "Forlì").stdout == "Forlì\tf o r l i\n"


def test_evaluate_counts_a_wrong_form(tmp_path):
    table = tmp_path / "forms.tsv"
    table.write_text("dire\tdico\tV;IND;PRS;1;SG\ndire\tdicio\tV;IND;PRS;1;SG\n")
    report = json.loads(run("evaluate", "inflection", str(table), "--part", "all", "--json").stdout)
    assert report["figures"][0]["percent"] == 50
