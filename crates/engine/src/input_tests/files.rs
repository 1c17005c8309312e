//! Tests of decoding files and of splitting them into lists.

use piecewise_input::files::TableChoices;
use piecewise_input::files::decode::Decoder;
use piecewise_input::files::list::{MAX_WORDS, TOO_MANY, entries};

fn decode_in(pieces: &[&[u8]]) -> Result<(String, Option<&'static str>), String> {
    let mut decoder = Decoder::new(0);
    pieces.iter().try_for_each(|piece| decoder.feed(piece))?;
    decoder.finish()
}

fn decode(bytes: &[u8]) -> Result<(String, Option<&'static str>), String> {
    decode_in(&[bytes])
}

#[test]
fn a_file_may_be_cut_anywhere() {
    let start = "plain text\r\n".repeat(4);
    let text = start.clone() + "été 😀\r\n\r\rend";
    let wide: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let legacy = [start.as_bytes(), b"\xe9t\xe9\r\n"].concat();
    for bytes in [text.into_bytes(), [b"\xff\xfe", &wide[..]].concat(), legacy] {
        for cut in 20..bytes.len() {
            let (first, rest) = bytes.split_at(cut);
            assert_eq!(
                decode_in(&[first, rest]).unwrap().0,
                decode(&bytes).unwrap().0,
                "{cut}"
            );
        }
    }
}

#[test]
fn a_list_past_the_limit_is_refused() {
    let list = |count: usize| {
        entries(&"a\n".repeat(count), TableChoices::default(), false).map(|found| found.0.len())
    };
    assert_eq!(
        (list(MAX_WORDS), list(MAX_WORDS + 1)),
        (Ok(MAX_WORDS), Err(TOO_MANY.into()))
    );
}

#[test]
fn formulas_are_guarded_in_full_width_too() {
    for cell in ["=a", "＝a", "＋a", "－a", "＠a", "\u{3000}=a"] {
        let csv = crate::export::csv::write([vec![cell.to_owned()]].into_iter());
        assert_eq!(csv, format!("\u{feff}'{cell}\r\n"));
    }
}

fn words(text: &str) -> Vec<(usize, String)> {
    entries(text, TableChoices::default(), false)
        .unwrap()
        .0
        .into_iter()
        .map(|entry| (entry.line, entry.text))
        .collect()
}

fn texts(text: &str) -> Vec<String> {
    words(text).into_iter().map(|(_, text)| text).collect()
}

#[test]
fn every_encoding_and_line_end_gives_the_same_text() {
    let clean = "été €\nabba\nlong enough\n";
    for end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{feff}"] {
            let text = mark.to_owned() + &clean.replace('\n', end);
            let wide = |order: fn(u16) -> [u8; 2]| {
                text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
            };
            for bytes in [
                text.clone().into_bytes(),
                wide(u16::to_le_bytes),
                wide(u16::to_be_bytes),
            ] {
                assert_eq!(decode(&bytes), Ok((clean.into(), None)));
            }
        }
    }
    assert_eq!(
        decode(b"\xe9t\xe9 \x80\r\nabba\r\nlong enough\r\n"),
        Ok((clean.into(), Some("windows-1252")))
    );
}

#[test]
fn legacy_encodings_of_other_scripts_are_detected() {
    for (encoding, text) in [
        (encoding_rs::WINDOWS_1251, "слово и его подслова"),
        (encoding_rs::WINDOWS_1253, "λέξεις και γράμματα"),
        (encoding_rs::WINDOWS_1250, "złożoność słów i podsłów"),
        (encoding_rs::SHIFT_JIS, "これは日本語の単語です"),
        (encoding_rs::GBK, "这是一个中文单词的例子"),
    ] {
        assert_eq!(
            decode(&encoding.encode(text).0),
            Ok((text.into(), Some(encoding.name())))
        );
    }
}

#[test]
fn what_is_not_text_is_named() {
    for (bytes, cause) in [
        (&b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"[..], "binary"),
        (b"\0\0\0\0", "binary"),
        (b"PK\x03\x04", "spreadsheet"),
        (b"\xff\xfea\0b", "UTF-16, but damaged"),
        (b"\xc3\xa9\xc3\xa9\nt\xc3", "line 2 is damaged"),
    ] {
        assert!(decode(bytes).unwrap_err().contains(cause), "{cause}");
    }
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
        entries(
            text,
            TableChoices {
                column: Some(2),
                header,
            },
            false,
        )
        .unwrap()
        .0
        .len()
    };
    assert_eq!((chosen(None), chosen(Some(false))), (2, 3));
}

#[test]
fn any_bytes_are_read_or_refused_and_any_words_survive_our_csv() {
    let pieces: [&[u8]; 16] = [
        b"a",
        b"word",
        b",",
        b";",
        b"\t",
        b"\"",
        b"'",
        b"=",
        b"\n",
        b"\r",
        b">",
        b" ",
        b"\xc3\xa9",
        b"\xff\xfe",
        b"\0",
        b"\xe9",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut jumble = |kinds: usize| {
        (0..rng.usize(1..20))
            .flat_map(|_| pieces[rng.usize(..kinds)])
            .copied()
            .collect::<Vec<u8>>()
    };
    let mut decoded = 0;
    for _ in 0..20_000 {
        let outcome = decode(&jumble(16));
        if let Err(why) = &outcome {
            let expected = ["binary file", "damaged", "UTF-32"];
            assert!(expected.iter().any(|cause| why.contains(cause)), "{why}");
        }
        if let Ok((text, _)) = outcome {
            decoded += 1;
            let found = entries(&text, TableChoices::default(), false).unwrap().0;
            assert!(
                found
                    .iter()
                    .all(|entry| (1..=text.lines().count()).contains(&entry.line)),
                "{text:?}"
            );
        }
        let list = [(); 3].map(|()| String::from_utf8(jumble(13)).unwrap());
        let rows = list.iter().map(|word| vec![word.clone(), "1".into()]);
        assert_eq!(
            texts(&crate::export::csv::write(
                [vec!["word".into(), "h".into()]].into_iter().chain(rows)
            )),
            list
        );
    }
    assert!(decoded > 8000, "{decoded}");
}
