//! Tests that opened lists give the right rows, and that our CSV is read back.

use piecewise_input::files::TableChoices;
use piecewise_input::files::list::entries;
use piecewise_input::import::{Content, opened};
use piecewise_input::recognition::{Context, Wanted};

use crate::export::csv;
use crate::testing::first_page;
use crate::views::list::ListPage;

fn opened_list(text: &str, wanted: Wanted) -> ListPage {
    match opened(text.into(), Context::new(wanted)).unwrap().content {
        Content::List(list) => first_page(list).unwrap(),
        content => panic!("no list: {content:?}"),
    }
}

#[test]
fn files_of_several_words_become_lists() {
    for (text, rows) in [
        (
            "3\nabba/XY\nab\tpo:noun\nb(a)/Z\n",
            &["abba 4", "ab 2", "b(a) 4"][..],
        ),
        (
            ";;; note\nABBA  AE1 B AH0\nABBA(1)  AA1 B AH0\n",
            &["ABBA 4", "ABBA 4"],
        ),
        ("@a\nAC\n+\nII\n@b\nGGT\n+\n@II\n", &["AC 2", "GGT 3"]),
        (
            "LOCUS a\nORIGIN\n 1 ac\n//\nLOCUS b\nORIGIN\n 1 ggt\n//\n",
            &["ac 2", "ggt 3"],
        ),
        ("sep=;\nword;n\na,b;1\nb,a,b;2\n", &["a,b 3", "b,a,b 5"]),
    ] {
        let lines = opened_list(text, Wanted::Word).lines;
        let shown: Vec<String> = lines
            .iter()
            .map(|line| format!("{} {}", line.text, line.numbers[0]))
            .collect();
        assert!(shown == rows, "{text}: {shown:?}");
    }
}

#[test]
fn each_row_of_a_list_is_read_like_a_word() {
    for (text, h) in [
        ("A^34 B^23 A^18 B\nab", "37"),
        ("0, 1, 0, 1, 0, 1\n0, 0", "4"),
        ("[0, 1, 1, 0]\n[1]", "3"),
        ("10 11 12\n12 10", "2"),
        ("id,word\n1,\"1 -1 -1 1\"\n2,\"-1 1\"", "3"),
    ] {
        let listing = opened_list(text, Wanted::List);
        assert_eq!(
            (listing.count, listing.lines[0].numbers[2].as_str()),
            (2, h),
            "{text}"
        );
    }
}

#[test]
fn formulas_are_guarded_in_full_width_too() {
    for cell in ["=a", "＝a", "＋a", "－a", "＠a", "\u{3000}=a"] {
        let written = csv::write([vec![cell.to_owned()]].into_iter());
        assert_eq!(written, format!("\u{feff}'{cell}\r\n"));
    }
}

#[test]
fn any_words_survive_our_csv() {
    let pieces = [
        "a", "word", ",", ";", "\t", "\"", "'", "=", "\n", "\r", ">", " ", "é",
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut jumble = || -> String {
        (0..rng.usize(1..20))
            .map(|_| pieces[rng.usize(..pieces.len())])
            .collect()
    };
    for _ in 0..20_000 {
        let list = [(); 3].map(|()| jumble());
        let rows = list.iter().map(|word| vec![word.clone(), "1".into()]);
        let written = csv::write(csv::header("word,h").chain(rows));
        let (found, _) = entries(&written, TableChoices::default(), false).unwrap();
        assert_eq!(
            Vec::from_iter(found.into_iter().map(|entry| entry.text)),
            list
        );
    }
}
