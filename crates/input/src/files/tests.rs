//! Tests of splitting texts into lists.

use super::TableChoices;
use super::list::{MAX_WORDS, entries};

fn words(text: &str) -> Vec<(usize, String)> {
    let (found, _) = entries(text, TableChoices::default(), false).unwrap();
    Vec::from_iter(found.into_iter().map(|entry| (entry.line, entry.text)))
}

fn texts(text: &str) -> Vec<String> {
    words(text).into_iter().map(|(_, text)| text).collect()
}

#[test]
fn a_list_past_the_limit_is_refused() {
    let list = |count: usize| {
        entries(&"a\n".repeat(count), TableChoices::default(), false).map(|found| found.0.len())
    };
    assert_eq!(
        (list(MAX_WORDS), list(MAX_WORDS + 1)),
        (
            Ok(MAX_WORDS),
            Err("This list is too long: the limit is 2,000,000 words.".into())
        )
    );
}

#[test]
fn every_kind_of_list_gives_the_same_words() {
    for text in [
        "abba\n\n0110\n",
        "abba, 0110",
        "word\nabba\n0110",
        "My list of words\nWord\nabba\n0110",
        "#exported\n#by: hand\n#rows: 2\nword\nabba\n0110",
        "\"abba\"\n\"0110\"",
        "abba;;\n;;\n0110;;",
        "id,word\n1,abba\n\n2,0110\n",
        "sep=;\nid;Word;note\n1;abba;a,b\n;;\n2;\"0110\";\"two\nlines\"",
        "Homework, week 3\n\nword\th\nabba\t3\n0110\t3",
        "id, word, n\n1, abba, 3\n2, \"0110\", 3",
        "Data,Data,Result\nid,word,h\n1,abba,3\n2,0110,3",
        "word,length\n(text),(letters)\nabba,4\n0110,4",
        "sep=:\nabba:\n0110:",
        "Title,,\n,,\nn,u,h\n1,abba,3\n2,0110",
        ">first\nab\nba\n\n; a comment\n>second\n0110\n",
    ] {
        assert_eq!(texts(text), ["abba", "0110"], "{text}");
    }
}

#[test]
fn odd_rows_neither_make_a_table_nor_swallow_their_neighbours() {
    assert_eq!(
        texts("ab\na^1,000\nword\nba"),
        ["ab", "a^1,000", "word", "ba"]
    );
    assert_eq!(
        words("word,n\n\"ab,1\n\nba,2\n").pop(),
        Some((4, "ba".into()))
    );
    assert_eq!(texts("> To be, or not\nto be: that is it.\nab").len(), 3);
}

#[test]
fn an_unclear_column_is_asked_for() {
    let text = "name,code\nann,0110\nbob,10";
    let (found, layout) = entries(text, TableChoices::default(), false).unwrap();
    assert_eq!((found.len(), layout.as_ref().unwrap().column), (0, None));
    assert_eq!(
        layout.unwrap().samples,
        ["name, ann, bob", "code, 0110, 10"]
    );
    let chosen = |header| {
        let column = Some(2);
        let found = entries(text, TableChoices { column, header }, false);
        found.unwrap().0.len()
    };
    assert_eq!((chosen(None), chosen(Some(false))), (2, 3));
}
