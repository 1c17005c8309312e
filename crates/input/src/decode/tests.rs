//! Tests of decoding files.

use super::Decoder;
use crate::files::TableChoices;
use crate::files::list::entries;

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
fn any_bytes_are_read_or_refused() {
    let pieces = b"a|word|,|;|\t|\"|'|=|\n|\r|>| |\xc3\xa9|\xff\xfe|\0|\xe9";
    let pieces: Vec<&[u8]> = pieces.split(|&byte| byte == b'|').collect();
    let mut rng = fastrand::Rng::with_seed(1);
    let mut jumble = || {
        (0..rng.usize(1..20))
            .flat_map(|_| pieces[rng.usize(..pieces.len())])
            .copied()
            .collect::<Vec<u8>>()
    };
    let mut decoded = 0;
    for _ in 0..20_000 {
        let outcome = decode(&jumble());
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
    }
    assert!(decoded > 8000, "{decoded}");
}
