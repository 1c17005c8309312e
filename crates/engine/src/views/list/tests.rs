//! Tests of the grid, the filter and the families, against measures from sets of subwords.

use std::collections::BTreeMap;

use super::pattern::ParameterRange;
use super::*;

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
        "$h = n + 2$ for $n ≥ {}$"
    );
}

#[test]
fn a_bad_pattern_range_or_filter_is_named() {
    for (pattern, range, cause) in [
        ("ab a^(n*n)", "1..3", "At character 6"),
        ("a^(n-2)", "1..3", "At n = 1"),
        ("a^n", "5..3", "empty"),
        ("a^n", "0..18446744073709551615", "about 10^19 values"),
        ("Zimin(n)", "30..30", "1,073,741,823 letters"),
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
