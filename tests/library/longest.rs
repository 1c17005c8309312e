//! The search for longest words, against the theorem on two letters, plain enumeration and the manual's table.

use piecewise::Letter;
use piecewise::theory::h;
use piecewise::theory::longest::*;

use crate::measures::h_by_tables;
use crate::words;

fn finished(letters: u32, bound: u32) -> Search {
    let mut search = Search::new(letters, bound).unwrap();
    while !search.advance(1000) {}
    search
}

fn is_canonical(word: &[Letter]) -> bool {
    word.iter()
        .try_fold(0, |used, &letter| {
            (letter <= used).then(|| used.max(letter + 1))
        })
        .is_some()
}

#[test]
fn a_larger_bound_takes_more_states() {
    let states = [3, 5, 7].map(|bound| finished(3, bound).states());
    assert!(states[0] < states[1] && states[1] < states[2], "{states:?}");
}

#[test]
fn the_expected_states_are_near_those_that_a_search_meets() {
    for (letters, bound) in [(2, 24), (3, 9), (4, 6)] {
        let search = finished(letters, bound);
        let ratio = search.expected_states() / search.states() as f64;
        assert!((0.4..2.5).contains(&ratio), "{letters} {bound}: {ratio}");
    }
}

#[test]
fn the_search_agrees_with_the_binary_theorem() {
    for bound in 1..=24 {
        assert_eq!(
            finished(2, bound).longest_so_far().len() as u64,
            binary_maximum(bound)
        );
        let word: Vec<Letter> = binary_blocks(bound)
            .zip([0, 1].into_iter().cycle())
            .flat_map(|(n, a)| vec![a; n as usize])
            .collect();
        assert_eq!(
            (word.len() as u64, h_by_tables(&word)),
            (binary_maximum(bound), bound)
        );
    }
}

#[test]
fn the_search_agrees_with_the_known_values() {
    assert_eq!(
        [2, 3, 4].map(|bound| finished(3, bound).longest_so_far().len()),
        [3, 6, 11]
    );
    assert_eq!((finished(3, 6).words_covered() / 1e5).round(), 75.0);
    assert!(
        [(0, 3), (9, 3), (3, 0), (3, 251)]
            .iter()
            .all(|&(letters, bound)| Search::new(letters, bound).is_none())
    );
}

#[test]
fn the_search_agrees_with_unpruned_enumeration() {
    for (letters, bound, length) in [
        (1, 5, 6),
        (2, 5, 12),
        (2, 6, 15),
        (3, 3, 8),
        (3, 4, 12),
        (4, 3, 9),
    ] {
        let found: Vec<_> = words::all(letters, length)
            .into_iter()
            .filter(|word| is_canonical(word) && h_by_tables(word) <= bound)
            .collect();
        let longest = found.last().unwrap().len();
        assert!(longest < length);
        let search = finished(letters.into(), bound);
        assert_eq!(search.words_covered(), found.len() as f64);
        assert_eq!(
            search.words(0..u64::MAX),
            found
                .into_iter()
                .filter(|word| word.len() == longest)
                .collect::<Vec<_>>()
        );
    }
}

#[test]
fn the_search_covers_the_words_that_a_plain_one_visits() {
    fn visit(word: &mut Vec<Letter>, letters: Letter, bound: u32) -> usize {
        let used = word.iter().max().map_or(0, |letter| letter + 1);
        let below = |letter| {
            word.push(letter);
            let count = if h(word) <= bound {
                visit(word, letters, bound)
            } else {
                0
            };
            word.pop();
            count
        };
        1 + (0..letters.min(used + 1)).map(below).sum::<usize>()
    }
    for (letters, bound) in [(2, 9), (3, 5), (4, 4), (6, 3)] {
        assert_eq!(
            finished(letters.into(), bound).words_covered(),
            visit(&mut Vec::new(), letters, bound) as f64
        );
    }
}

#[test]
fn an_unfinished_search_claims_nothing_but_has_a_word() {
    let mut search = Search::new(4, 6).unwrap();
    let (mut best, mut pauses) = (0, 0);
    while !search.advance(300) {
        let word = search.longest_so_far();
        assert!(search.count().is_none() && word.len() >= best && h_by_tables(&word) <= 6);
        (best, pauses) = (word.len(), pauses + 1);
    }
    assert!(pauses > 50, "{pauses}");
    assert_eq!(search.words(0..u64::MAX).len(), 18);
    assert!(
        search
            .words(0..u64::MAX)
            .iter()
            .all(|word| word.len() >= best && h_by_tables(word) == 6)
    );
}

#[test]
fn every_witness_in_the_manual_is_sound_and_the_smaller_rows_are_reproduced() {
    let rows = include_str!("../../docs/longest.md")
        .lines()
        .filter(|line| line.contains("| **"));
    let rows: Vec<Vec<&str>> = rows
        .map(|line| {
            line.split(['|', ' ', '*', '`'])
                .filter(|cell| !cell.is_empty())
                .collect()
        })
        .collect();
    let witnesses = include_str!("witnesses.txt").lines().skip(1);
    assert!(rows.len() > 20 && rows.len() == witnesses.clone().count());
    let mut reproduced = 0;
    for (row, witness) in rows.into_iter().zip(witnesses) {
        let [letters, bound, length] = [0, 1, 3].map(|column| row[column].parse::<u32>().unwrap());
        let read = |text: &str| {
            text.parse::<piecewise::Word>()
                .unwrap()
                .letters()
                .unwrap()
                .to_vec()
        };
        let word = read(
            witness
                .strip_prefix(&format!("{letters} {bound} "))
                .unwrap(),
        );
        assert!(row.get(6).is_none_or(|shown| read(shown) == word));
        assert!(
            word.len() == length as usize
                && h_by_tables(&word) <= bound
                && word.iter().all(|&a| u32::from(a) < letters)
        );
        assert!(
            (lower_bound(letters, bound)..=upper_bound(letters, bound)).contains(&length.into())
        );
        if Search::new(letters, bound).unwrap().expected_states() < 30_000.0 {
            let search = finished(letters, bound);
            assert_eq!(
                (search.longest_so_far(), search.count()),
                (word, row[5].parse().ok())
            );
            reproduced += 1;
        }
    }
    assert!(reproduced >= 30, "{reproduced}");
}

#[test]
fn the_three_letter_family_has_its_complexity_and_the_length_that_the_search_finds() {
    use piecewise::theory::longest::{Search, Ternary};
    for h in 2..=120 {
        let family = Ternary::new(h).unwrap();
        let word: Vec<u16> = family
            .blocks()
            .flat_map(|(letter, length)| vec![letter; length as usize])
            .collect();
        assert_eq!(
            (piecewise::theory::h(&word), word.len() as u128),
            (h, family.length())
        );
        if h <= 14 {
            let mut search = Search::new(3, h).unwrap();
            while !search.advance(100_000) {}
            assert_eq!(search.longest_so_far().len(), word.len());
        }
    }
}
