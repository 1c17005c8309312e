//! Tests of the grid, the filter and the families, against measures from sets of subwords.

use std::collections::BTreeMap;

use super::*;
use piecewise_input::patterns::ParameterRange;

use crate::testing::{page_of, text_subwords};
use piecewise_input::readings::{LIST_RECIPE, Readings};
use piecewise_input::text::Text;

fn page(text: Text, filter: &str, range: &str) -> ListPage {
    let source = ListSource {
        range: range.parse::<ParameterRange>().unwrap(),
        ..Default::default()
    };
    let arrangement = Arrangement {
        source,
        filter: filter.parse().unwrap(),
        ..Default::default()
    };
    page_of(text, arrangement).unwrap()
}

/// ρ and h of a word on a, b and c: the first orders that tell it from all its neighbours of one letter less, or more.
fn oracle(word: &str) -> [usize; 2] {
    let own = text_subwords(word, usize::MAX);
    let order = |other: String| {
        own.symmetric_difference(&text_subwords(&other, usize::MAX))
            .map(String::len)
            .min()
            .unwrap()
    };
    let shorter = (0..word.len()).map(|i| format!("{}{}", &word[..i], &word[i + 1..]));
    let longer = (0..=word.len())
        .flat_map(|i| ['a', 'b', 'c'].map(|a| format!("{}{a}{}", &word[..i], &word[i..])));
    [
        shorter.map(order).max().unwrap_or(0),
        longer.map(order).max().unwrap(),
    ]
}

#[test]
fn the_grid_counts_as_the_oracle_does_and_a_filter_narrows_the_table() {
    let mut words: Vec<String> = piecewise_core::internal::families::all_words(3, 5)
        .iter()
        .map(|word| piecewise_core::internal::families::latin(word))
        .collect();
    words.push("caacbaba".into());
    let mut expected: BTreeMap<[usize; 2], usize> = BTreeMap::new();
    words
        .iter()
        .for_each(|word| *expected.entry(oracle(word)).or_default() += 1);
    let text = Text::from(format!("ε{}", words.join("\n")));
    let grid = page(text.clone(), "h=3", "1").grid;
    let mut found = BTreeMap::new();
    for (index, cell) in grid.cells.iter().enumerate() {
        let [x, y] = [
            &grid.bins[0][index % grid.bins[0].len()],
            &grid.bins[1][index / grid.bins[0].len()],
        ]
        .map(|bin| bin[0].parse::<usize>().unwrap());
        assert_eq!(cell.is_on_line, Some(y == x + 1));
        found.extend((cell.count > 0).then_some(([x, y], cell.count)));
    }
    assert_eq!(found, expected);
    assert_eq!(
        page(text.clone(), "rho=2,h=..3", "1").count,
        expected[&[2, 3]]
    );
    let narrowed = page(text, "gap=2..", "1");
    assert_eq!(
        (narrowed.count, narrowed.total, &*narrowed.lines[0].text),
        (1, words.len(), "caacbaba")
    );
}

#[test]
fn wide_ranges_fall_into_bins_that_lose_no_word() {
    for (text, range, first_bin) in [
        ("a^n", "1..200", ["1", "15"]),
        ("a\na^1000000000000000000000", "1", ["1", "1"]),
    ] {
        let found = page(text.into(), "", range);
        assert_eq!(found.grid.bins[0][0], first_bin);
        assert_eq!(
            found
                .grid
                .cells
                .iter()
                .map(|cell| cell.count)
                .sum::<usize>(),
            found.total
        );
    }
}

#[test]
fn a_recipe_gives_its_whole_list() {
    let text =
        Text::from("all words up to 9 on 3 letters").with(Readings::default().and(&LIST_RECIPE));
    assert_eq!(page(text, "", "1").total, 29_524);
}

#[test]
fn a_family_has_the_values_of_its_words() {
    type Member = fn(usize) -> String;
    let words: [(&str, Member); 6] = [
        ("(ab)^n", |n| "ab".repeat(n)),
        ("a^n b^(2n+1) a^n", |n| {
            "a".repeat(n) + &"b".repeat(2 * n + 1) + &"a".repeat(n)
        }),
        ("(abc)ⁿ c^{2 − n}b", |n| {
            "abc".repeat(n) + &"c".repeat(2 - n) + "b"
        }),
        ("Fibonacci(n)", |n| ["a", "ab", "aba"][n].into()),
        ("Thue–Morse(n)", |n| ["a", "ab", "abba"][n].into()),
        ("zimin(n)", |n| ["", "a", "aba"][n].into()),
    ];
    for (pattern, word) in words {
        let terms = |side: usize| {
            (0..3)
                .map(|n| oracle(&word(n))[side].to_string())
                .collect::<Vec<_>>()
                .join(", ")
        };
        let [h, rho] = &page(pattern.into(), "", "0..2").families[0].series;
        assert_eq!([&rho.terms, &h.terms], [&terms(0), &terms(1)], "{pattern}");
    }
    let far = page("(01)^n1".into(), "", "1000000000000..1000000000009");
    assert_eq!(far.lines[0].numbers[0], "2000000000001");
    assert_eq!(
        far.families[0].series[0].rule.as_ref().unwrap().template,
        "$h = n + 2$ for ${} ≤ n ≤ {}$"
    );
}

#[test]
fn a_bad_pattern_range_or_filter_is_named() {
    for (pattern, range, cause) in [
        ("ab a^(n/2)", "1..3", "At character 6"),
        ("a^n b^k", "1..3", "one parameter"),
        ("a^(n-2)", "1..3", "At n = 1"),
        ("a^n", "5..3", "empty"),
        ("a^n", "0..18446744073709551615", "about 10^19 values"),
        ("a^(2^n)", "9000..9001", "2000 digits"),
    ] {
        let found = page(pattern.into(), "", range);
        assert!(
            found.has_parameter && found.families.is_empty() && found.faults[0].contains(cause),
            "{:?}",
            found.faults
        );
    }
    for bad in ["h", "h=", "h=x", "h=-1", "size=3", "h=1,h=2", "h=1..2..3"] {
        assert!(bad.parse::<Filter>().is_err(), "{bad}");
    }
    assert_eq!(
        "gap = 2, h=3..,length=..9"
            .parse::<Filter>()
            .unwrap()
            .to_string(),
        "length=..9,h=3..,gap=2"
    );
}

fn typed(text: &str) -> Text {
    Text::from(text).with(Readings::default().while_typing("", text, true))
}

#[test]
fn a_family_gets_its_rule_for_the_range_that_it_was_seen_on() {
    for (pattern, range, rule) in [
        ("((ab)^n)^n", "1..12", "h = n^2 + 1 for 1 ≤ n ≤ 12"),
        ("a^n b^12", "1..12", "h = 13 for 1 ≤ n ≤ 12"),
        ("(ab)^n c^2n", "1..12", "h = 2n + 1 for 1 ≤ n ≤ 12"),
        ("a^n b^n+1", "1..12", "h = n + 2 for 1 ≤ n ≤ 12"),
        ("aⁿbⁿ⁺²", "1..12", "h = n + 3 for 1 ≤ n ≤ 12"),
        ("(ab)^k c^k", "1..12", "h = n + 1 for 1 ≤ n ≤ 12"),
        (
            "a^(2^n) b^n",
            "1..12",
            "h(n) = 2h(n − 1) − 1 for 2 ≤ n ≤ 12",
        ),
        (
            "Fibonacci(n+1)",
            "9..300",
            "h(n) = h(n − 1) + h(n − 2) − 3 for 11 ≤ n ≤ 300",
        ),
        (
            "a->ab,b->a",
            "10..20",
            "h(n) = h(n − 1) + h(n − 2) − 3 for 12 ≤ n ≤ 20",
        ),
    ] {
        let found = page(typed(pattern), "", range);
        assert_eq!(
            found.families[0].series[0].rule.as_ref().unwrap().plain(),
            rule,
            "{pattern}"
        );
    }
}

#[test]
fn a_released_link_keeps_its_letters_and_a_named_row_its_spelling() {
    assert_eq!(
        page("Tribonacci(10)".into(), "", "1").lines[0].numbers[0],
        "12"
    );
    assert_eq!(
        page(typed("Tribonacci(10)"), "", "1").lines[0].numbers[0],
        "504"
    );
    assert_eq!(page("(ab)^n c^2n".into(), "", "3").lines[0].numbers[0], "9");
    let csv = |text: &str, range: &str| {
        let source = ListSource {
            range: range.parse().unwrap(),
            ..Default::default()
        };
        let query = ListExportQuery {
            arrangement: Arrangement {
                source,
                ..Default::default()
            },
            format: ExportFormat::Csv,
        };
        let inputs = crate::query::Inputs {
            texts: vec![typed(text)],
            ..Default::default()
        };
        crate::query::Engine::unbounded()
            .answer(&inputs, &query)
            .map(|export| export.1)
    };
    assert!(
        csv("Zimin(n)", "2")
            .unwrap()
            .ends_with("word,length,letters,h,rho\r\naba,3,2,3,2\r\n")
    );
    assert!(
        csv("Fibonacci(n)", "99")
            .unwrap()
            .contains("\nFibonacci(99),")
    );
    assert!(
        csv(">one\nAC\n>two\nG", "1")
            .unwrap()
            .ends_with("rho,name\r\nAC,2,2,2,1,one\r\nG,1,1,2,1,two\r\n")
    );
    assert!(
        csv("(a->ab, b->a)^n(a)", "2")
            .unwrap()
            .ends_with(",3,2,3,2,2\r\n")
    );
    assert!(csv("", "1").is_err());
    assert!(csv(&"(ab)^n\n".repeat(300), "1..10000").is_err());
}

#[test]
fn a_family_has_one_budget_for_all_its_rows() {
    let found = page(typed("(a->aba, b->bbb)^n(a)"), "", "1..1000");
    assert!(
        found.faults[0].contains("for all its words together"),
        "{:?}",
        found.faults
    );
    assert!((20..1000).contains(&found.total) && found.families[0].range[1] == found.total as u64);
}
