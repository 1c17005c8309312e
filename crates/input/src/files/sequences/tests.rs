//! Tests of detecting and reading sequence files.

use super::*;
use crate::files::list::ListKind;

const RELEASE: &str = "GBXYZ1.SEQ          Genetic Sequence Data Bank\n     June 15 2024\n\n  \
                       Flat File Release 261.0\n\n   2 loci,   7 bases, from 2 reported sequences\n\n\n";
const LOCUS: &str = "LOCUS       A1   4 bp\nCOMMENT     The old\n            LOCUS name was B.\nORIGIN\n  1 acca\n//\n";

/// Texts, their formats and their sequences.
fn samples() -> Vec<(String, SequenceFormat, Vec<&'static str>)> {
    let fastq = |text: &str, words: &[&'static str]| {
        (text.to_owned(), SequenceFormat::Fastq, words.to_vec())
    };
    let fasta = |text: &str, words: &[&'static str]| {
        (text.to_owned(), SequenceFormat::Fasta, words.to_vec())
    };
    let embl = "ID   X; SV 1;\nXX\nSQ   Sequence 4 BP;\n  ac ca  4\n//\n";
    vec![
        fastq("@a\nACG\nTA\n+\n@II\n+I\n", &["ACGTA"]),
        fastq(
            "@a\nAC\nGT\n+a\n@\n@@\n@\n@b\nGG\nT\n+\n+II\n",
            &["ACGT", "GGT"],
        ),
        fastq("\n\n@a\nAC\n+\nII\n\n@b\nG\n+\n#\n\n", &["AC", "G"]),
        fastq("@a\nAC\n+\nII\n@b\n\n+\n\n", &["AC", ""]),
        fastq("@a\nAC\n+\nII\n@b\n\n+", &["AC", ""]),
        fastq("@a\n\n+\n\n@b\n+\n@c\nAC\n+\n;;", &["", "", "AC"]),
        fastq("# run 7\r\n@a\r\nA?\r\nC \r\n+\r\nIII \r\n", &["A?C"]),
        (
            format!("{RELEASE}{LOCUS}"),
            SequenceFormat::GenBank,
            vec!["acca"],
        ),
        (
            format!("{RELEASE}{LOCUS}{LOCUS}"),
            SequenceFormat::GenBank,
            vec!["acca"; 2],
        ),
        (
            format!("From: Ann\nORIGIN unknown\nsee below\n\n{LOCUS}"),
            SequenceFormat::GenBank,
            vec!["acca"],
        ),
        (
            format!("Release 143\n\n{embl}{embl}"),
            SequenceFormat::Embl,
            vec!["acca"; 2],
        ),
        fasta(">a\nAC?T\n~~GT\n", &["AC?T~~GT"]),
        fasta(">a\n????\n>b x>y\nac~~ g?t\n", &["????", "ac~~g?t"]),
        fasta(">a\nMKV:LLE!\nMK/V_\n", &["MKV:LLE!MK/V_"]),
        fasta(
            ">a\nmkvlaagivgllewsrtpqhfdnyc~~mkvl\nmk?l",
            &["mkvlaagivgllewsrtpqhfdnyc~~mkvlmk?l"],
        ),
    ]
}

fn texts(entries: Vec<ListEntry>) -> Vec<String> {
    entries.into_iter().map(|entry| entry.text).collect()
}

#[test]
fn each_file_gives_its_sequences() {
    for (text, format, words) in samples() {
        assert_eq!(detect(&text), Some(format), "{text}");
        assert_eq!(texts(records(&text, format, usize::MAX).unwrap()), words);
        assert_eq!(has_several(&text), words.len() > 1, "{text}");
        if let [word] = words[..] {
            assert_eq!(into_sequence(text, format).unwrap(), word);
        }
    }
}

#[test]
fn a_list_may_be_cut_anywhere() {
    for (text, format, words) in samples() {
        let kind = ListKind::Records(format);
        for cut in 0..text.len() {
            let (first, rest) = text.split_at(kind.whole_part(&text[..cut]));
            let pieces = [kind.entries(first, true), kind.entries(rest, false)];
            assert_eq!(
                pieces.map(|piece| texts(piece.unwrap())).concat(),
                words,
                "{cut} of {text}"
            );
        }
        assert!(words.len() == 1 || kind.whole_part(&text) > 0, "{text}");
    }
}

#[test]
fn the_start_of_a_long_record_is_enough() {
    let (line, wrapped) = (
        "ACGT".repeat(50_000),
        ("ACGT".repeat(15) + "\n").repeat(5000),
    );
    for sequence in [line + "\n", wrapped] {
        let fastq = format!("@a\n{sequence}+\n{}", sequence.replace('A', "@"));
        for (text, format) in [
            (fastq, SequenceFormat::Fastq),
            (format!(">a\n{sequence}"), SequenceFormat::Fasta),
        ] {
            assert_eq!([detect(&text[..4096]), detect(&text)], [Some(format); 2]);
            assert!(!has_several(&text) && has_several(&text.repeat(2)));
            assert_eq!(
                into_sequence(text, format).unwrap(),
                sequence.replace('\n', "")
            );
        }
    }
}

#[test]
fn other_texts_are_no_sequences() {
    let words = format!("@home\n{}", "apple\n".repeat(1000));
    for text in [
        "> Are you coming\nwhy?",
        "> Who is it\nA cat?",
        "> He said\nWHAT? NO WAY!",
        "> see\nhttps://example.org/a/rather/long/address",
        "> length(x)\n[1] 3",
        "@NFA 1 * 0\n0 a 1\n1 b 1\n",
        "@ann\nbob\ncarl\n+1",
        "Notes\nLOCUS of control\nis a term of psychology.",
        &words,
    ] {
        assert_eq!(detect(text), None, "{text}");
    }
}

#[test]
fn a_damaged_read_is_named_and_does_not_hold_up_a_stream() {
    for (damaged, cause, is_final) in [
        ("@b\nAC\n+\nIII\n", "line 6 does not have one quality", true),
        (
            "@b\nACG\n+\nII\n@c\nA\n+\nI\n",
            "line 6 does not have one quality",
            true,
        ),
        ("@b\nAC\n@c\n", "line 6 has no line with +", true),
        ("AC\n", "line 6 does not start with @", true),
        ("@b\nAC\n+\nI\n", "line 6 is cut short", false),
    ] {
        let text = format!("@a\nA\nC\n+\nII\n{damaged}");
        assert!(
            records(&text, SequenceFormat::Fastq, 9)
                .err()
                .unwrap()
                .contains(cause),
            "{cause}"
        );
        assert_eq!(
            whole_part(&text, SequenceFormat::Fastq) == text.len(),
            is_final,
            "{cause}"
        );
    }
    assert!(
        into_sequence("@a\n\n+\n\n".into(), SequenceFormat::Fastq)
            .unwrap_err()
            .contains("no sequence")
    );
}
