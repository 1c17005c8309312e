//! h, ρ, tables, vectors and surveys: against the definitions on short words, and the full tables on long ones.

use piecewise::Letter;
use piecewise::theory::Distance::Finite;
use piecewise::theory::*;
pub use piecewise_core::internal::h_from_tables as h_by_tables;

use crate::oracle;
use crate::words::{self, for_seeds, inserted, letters, removed};

const PAPER: &str = "ABBACCBCCABAABC";

#[test]
fn a_survey_reports_rising_fractions() {
    let word: Vec<Letter> = (0..3).cycle().take(1_000_000).collect();
    let mut fractions = Vec::new();
    Survey::with_progress(word, &mut |fraction| fractions.push(fraction));
    assert!(fractions.len() > 10 && fractions.is_sorted());
    assert_eq!((fractions[0], fractions.last()), (0.0, Some(&1.0)));
}

#[test]
fn reference_values() {
    for (text, values) in [
        ("", (1, 0)),
        ("ABBA", (3, 2)),
        ("ABRACADABRA", (4, 3)),
        ("THEFULLWORKSOFWILLIAMSHAKESPEARE", (4, 3)),
        ("THE_FULL_WORKS_OF_WILLIAM_SHAKESPEARE", (5, 4)),
        (PAPER, (6, 5)),
        ("CAACBABA", (5, 3)),
        ("CBCBCBCBBCABBABABAAA", (10, 6)),
        ("AAABBB", (4, 3)),
        ("AAAABAAAA", (6, 5)),
        ("AAAAAAABABABAAB", (12, 11)),
        ("A^34 B^23 A^18 B", (37, 36)),
        ("A B^5 A B A B A B^7 A B^4", (13, 12)),
        ("A^3 B^4 A^4 B^3", (6, 5)),
        ("A^4 B^5 A^5 B^4", (7, 6)),
        ("AAAA", (5, 4)),
        ("AABAA", (4, 3)),
    ] {
        let word = letters(text);
        assert_eq!((h(&word), rho(&word)), values, "{text}");
    }
}

#[test]
fn the_papers_table_vectors_and_ties() {
    let word = letters(PAPER);
    let row = |a: usize| {
        r_table(&word)
            .columns()
            .map(|column| column[a])
            .collect::<Vec<_>>()
    };
    assert_eq!(row(0), [0, 1, 1, 1, 2, 1, 1, 1, 1, 1, 2, 2, 3, 4, 4, 3]);
    assert_eq!(row(1), [0, 0, 1, 2, 2, 1, 1, 2, 2, 2, 2, 3, 3, 3, 4, 3]);
    assert_eq!(row(2), [0, 0, 0, 0, 0, 1, 2, 2, 3, 4, 2, 2, 2, 2, 2, 3]);
    assert_eq!(
        r_vector(&word),
        [0, 0, 1, 1, 0, 1, 1, 2, 3, 1, 2, 2, 3, 3, 2]
    );
    assert_eq!(
        l_vector(&word),
        [3, 4, 3, 2, 4, 3, 2, 2, 1, 2, 1, 1, 0, 0, 0]
    );

    let survey = Survey::new(&word);
    let ties: Vec<_> = survey
        .maxima(Measure::H)
        .map(|place| (place.cut, place.letter))
        .collect();
    assert_eq!(
        ties,
        [
            (1, 1),
            (2, 1),
            (3, 1),
            (4, 1),
            (4, 2),
            (5, 2),
            (6, 2),
            (7, 2),
            (8, 2),
            (9, 2)
        ]
    );
    assert_eq!(
        survey
            .maxima(Measure::Rho)
            .map(|place| place.cut + 1)
            .collect::<Vec<_>>(),
        [2, 3, 5, 6, 8, 9]
    );
}

#[test]
fn h_and_rho_meet_their_definitions() {
    for (size, length) in [(1, 6), (2, 8), (3, 5), (4, 4)] {
        let expected = oracle::h_of_all(size, length);
        for word in words::all(size, length) {
            assert_eq!(
                (h(&word), rho(&word)),
                (expected[&word], oracle::rho(&word)),
                "{word:?}"
            );
        }
    }
}

#[test]
fn tables_and_vectors_meet_their_definitions() {
    for word in words::all(3, 6) {
        let (right, left) = (r_table(&word), l_table(&word));
        for cut in 0..=word.len() {
            let (prefix, suffix) = word.split_at(cut);
            for (a, (&r, &l)) in (0..).zip(right.column(cut).iter().zip(left.column(cut))) {
                assert_eq!(Finite(r), oracle::delta(prefix, &inserted(prefix, cut, a)));
                assert_eq!(Finite(l), oracle::delta(suffix, &inserted(suffix, 0, a)));
            }
        }
        for (index, &a) in word.iter().enumerate() {
            assert_eq!(r_vector(&word)[index], right.column(index)[usize::from(a)]);
            assert_eq!(
                l_vector(&word)[index],
                left.column(index + 1)[usize::from(a)]
            );
        }
    }
}

#[test]
fn side_distances_meet_their_definitions() {
    for u in words::all(3, 5) {
        for t in words::all(3, 2) {
            assert_eq!(r(&u, &t), oracle::delta(&u, &[&u[..], &t].concat()));
            assert_eq!(l(&t, &u), oracle::delta(&u, &[&t[..], &u].concat()));
        }
    }
}

#[test]
fn witnesses_are_shortest_distinguishers() {
    for longer in words::all(3, 6) {
        for index in 0..longer.len() {
            let shorter = removed(&longer, index);
            let found = witness(&longer[..index], longer[index], &longer[index + 1..]);
            assert_eq!(Finite(found.r + found.l), oracle::delta(&shorter, &longer));
            assert_eq!(found.letters.len() as u32, found.r + found.l + 1);
            assert!(found.indices.is_sorted_by(|a, b| a < b));
            assert_eq!(
                found.indices.iter().map(|&i| longer[i]).collect::<Vec<_>>(),
                found.letters
            );
            assert!(!oracle::is_subword(&found.letters, &shorter));
        }
    }
}

#[test]
fn stack_steps_explain_the_vector() {
    for_seeds(200, |rng| {
        let word = words::random(rng, 4, 60);
        let vector = r_vector(&word);
        let mut stack = Stack::new();
        for (index, &letter) in word.iter().enumerate() {
            let height = stack.positions().len() as u32;
            let step = stack.read(letter);
            let previous = word[..index].iter().rposition(|&a| a == letter);
            assert_eq!(step.previous, previous.map(|j| j as u32 + 1));
            let least = previous.map(|j| *vector[j..index].iter().min().unwrap());
            assert_eq!(
                step.source.map(|position| vector[position as usize - 1]),
                least
            );
            assert_eq!(step.value, least.map_or(0, |least| least + 1));
            assert_eq!(stack.positions().len() as u32, height - step.dropped + 1);
        }
    });
}

#[test]
fn a_survey_agrees_with_the_full_tables() {
    for_seeds(400, |rng| {
        let (size, longest) = (
            [1, 2, 3, 5, 26, 200][rng.usize(..6)],
            [12, 300, 2000][rng.usize(..3)],
        );
        let word = words::random(rng, size, longest);
        let (right, left, survey) = (r_table(&word), l_table(&word), Survey::new(&word));
        let (rs, ls) = (r_vector(&word), l_vector(&word));
        let insertions = (0..=word.len()).flat_map(|cut| {
            (0..)
                .zip(right.column(cut).iter().zip(left.column(cut)))
                .map(move |(letter, (r, l))| (Place { cut, letter }, r + l))
        });
        let removals = word
            .iter()
            .enumerate()
            .map(|(cut, &letter)| (Place { cut, letter }, rs[cut] + ls[cut]));

        for (measure, sums) in [
            (Measure::H, insertions.collect::<Vec<_>>()),
            (Measure::Rho, removals.collect()),
        ] {
            let value = sums.iter().map(|(_, sum)| sum + 1).max().unwrap_or(0);
            let ties: Vec<Place> = sums
                .iter()
                .filter(|(_, sum)| sum + 1 == value)
                .map(|(place, _)| *place)
                .collect();
            assert_eq!(
                (survey.value(measure), survey.count(measure)),
                (value, ties.len() as u64)
            );
            for _ in 0..8 {
                let n = rng.usize(..=ties.len());
                assert_eq!(survey.nth(measure, n as u64), ties.get(n).copied());
                let place = Place {
                    cut: rng.usize(..word.len() + 3),
                    letter: rng.u16(..size),
                };
                assert_eq!(
                    survey.rank(measure, place),
                    ties.partition_point(|&tie| tie < place) as u64
                );
            }
            for (cuts, best) in survey.profile(measure) {
                let part = &sums[sums.partition_point(|s| s.0.cut < cuts.start)
                    ..sums.partition_point(|s| s.0.cut < cuts.end)];
                assert_eq!(part.iter().map(|(_, sum)| *sum).max(), Some(best));
            }
        }
        assert_eq!(
            (h(&word), rho(&word)),
            (h_by_tables(&word), survey.value(Measure::Rho))
        );

        let (first, row) = (rng.usize(..=word.len()), rng.usize(..right.column(0).len()));
        let window = survey.window(first..first + 40, row..row + 5);
        let part = |table: &Table| -> Vec<Vec<u32>> {
            table
                .columns()
                .skip(first)
                .take(40)
                .map(|column| column.iter().skip(row).take(5).copied().collect())
                .collect()
        };
        assert_eq!((&window.r, &window.l), (&part(&right), &part(&left)));
        let between = first..word.len().min(first + 39);
        assert_eq!(
            (&window.r_vector[..], &window.l_vector[..]),
            (&rs[between.clone()], &ls[between])
        );
    });
}

#[test]
fn every_path_to_h_agrees_with_the_tables() {
    // Small alphabets take the vector path, and spreading their letters out takes them past it.
    for word in words::all(3, 8) {
        assert_eq!(
            h(&word.iter().map(|a| 3 * a).collect::<Vec<_>>()),
            h_by_tables(&word),
            "{word:?}"
        );
    }
    for_seeds(300, |rng| {
        let size = rng.u16(1..40);
        let word = words::random(rng, size, 9000);
        assert_eq!(
            (h(&word), rho(&word)),
            (h_by_tables(&word), Survey::new(&word).value(Measure::Rho))
        );
    });
    // The vector path works from both ends, in chunks of 512.
    for_seeds(200, |rng| {
        let (size, length) = (rng.u16(1..=4), 1024 * rng.usize(1..4) + rng.usize(0..6) - 3);
        let mut word: Vec<Letter> = (0..length).map(|_| rng.u16(..size)).collect();
        let start = rng.usize(..length - 20);
        word[start..start + 20].fill(0);
        assert_eq!(h(&word), h_by_tables(&word));
    });
    // The sieve gives up on a periodic word, where every cut comes close.
    let periodic: Vec<Letter> = (0..60).cycle().take(6000).chain([7, 7, 3]).collect();
    assert_eq!(h(&periodic), h_by_tables(&periodic));
    // On one letter it stops at the two ends alone.
    assert_eq!((h(&[9; 20_001]), rho(&[9; 20_001])), (20_002, 20_001));
}

#[test]
fn values_pass_sixteen_bits_on_every_path() {
    for other in [1, 3, 9, 300] {
        let word = [&[0; 70_000][..], &[other], &[0; 70_000]].concat();
        let survey = Survey::new(&word);
        assert_eq!((h(&word), rho(&word)), (70_002, 70_001));
        assert_eq!(
            (survey.value(Measure::H), survey.value(Measure::Rho)),
            (70_002, 70_001)
        );
    }
}

#[test]
fn the_largest_alphabet_has_the_values_of_a_small_one_in_the_same_pattern() {
    let pattern = |last: Letter| -> Vec<Letter> {
        (0..=last).chain(0..=last).chain([last, 0, last]).collect()
    };
    let (small, large) = (pattern(20), pattern(Letter::MAX));
    let survey = Survey::new(&large);
    let expected = (h_by_tables(&small), rho(&small));
    assert_eq!((h(&large), rho(&large)), expected);
    assert_eq!(
        (survey.value(Measure::H), survey.value(Measure::Rho)),
        expected
    );
}
