//! What is computed of two words: δ, distinguishers, subword counts, shuffles and common superwords.

use piecewise::Letter;
use piecewise::theory::Distance::Finite;
use piecewise::theory::*;

use crate::oracle::subwords;
use crate::words::{self, for_seeds, inserted, parse};

#[test]
fn the_distinguisher_is_the_first_in_shortlex_order_on_all_small_pairs() {
    for (size, length) in [(2, 6), (3, 4)] {
        let all: Vec<_> = words::all(size, length)
            .into_iter()
            .map(|word| (subwords(&word, length), word))
            .collect();
        for (of_u, u) in &all {
            for (of_v, v) in &all {
                let first = of_u.symmetric_difference(of_v).min_by_key(|s| s.len());
                assert_eq!(distinguisher(u, v).as_ref(), first, "{u:?} {v:?}");
                assert_eq!(congruent(u, v, 2), first.is_none_or(|s| s.len() > 2));
                assert_eq!(is_subword(u, v), of_v.contains(u));
            }
        }
    }
}

#[test]
fn long_words_part_where_their_normal_forms_do() {
    for_seeds(40, |rng| {
        let size = [2, 30, 300][rng.usize(..3)];
        let u: Vec<Letter> = (0..30)
            .flat_map(|_| words::random(rng, size, 1000))
            .collect();
        let mut v = u.clone();
        for _ in 0..rng.usize(1..200) {
            v = inserted(&v, rng.usize(..=v.len()), rng.u16(..size));
        }
        let found = distinguisher(&u, &v).unwrap();
        assert!(is_subword(&found, &v) && !is_subword(&found, &u));
        let k = found.len() as u32 - 1;
        assert_eq!(normal_form(&u, k), normal_form(&v, k));
        assert_eq!(delta(&v, &u), Finite(k));
    });
}

#[test]
fn words_are_compared_in_their_joint_alphabet() {
    let (u, v) = (parse("dba"), parse("ceb"));
    let alphabet = u.alphabet().union(v.alphabet()).unwrap();
    assert_eq!(alphabet.names(), ["a", "b", "c", "d", "e"]);
    assert_eq!(v.letters_in(&alphabet).unwrap()[..], [2, 4, 1]);
    assert_eq!(v.letters_in(u.alphabet()), None);
}

#[test]
fn the_census_counts_and_pages_the_sets_of_subwords() {
    for_seeds(300, |rng| {
        let (u, v) = (words::random(rng, 3, 9), words::random(rng, 3, 9));
        let (of_u, of_v, census) = (
            subwords(&u, 9),
            subwords(&v, 9),
            Census::new(&u, &v, usize::MAX, usize::MAX),
        );
        for (owner, set) in [
            (Owner::Both, &of_u & &of_v),
            (Owner::First, &of_u - &of_v),
            (Owner::Second, &of_v - &of_u),
        ] {
            for length in 0..12 {
                let expected: Vec<_> = set.iter().filter(|s| s.len() == length).cloned().collect();
                assert_eq!(census.count(length, owner), Some(expected.len().into()));
                let skip = rng.usize(..=expected.len());
                assert_eq!(
                    census.words(length, owner, skip as u64..u64::MAX),
                    expected[skip..]
                );
            }
        }
    });
}

#[test]
fn the_census_is_exact_past_64_bits_and_silent_past_its_limit() {
    let word = [0, 1].repeat(100);
    let census = Census::new(&word, &word, 100, usize::MAX);
    assert_eq!(
        census.count(100, Owner::Both),
        Some(piecewise::BigUint::from(2u8).pow(100))
    );
    assert_eq!(
        census.words(100, Owner::Both, 1..2),
        [inserted(&[0; 99], 99, 1)]
    );
    assert_eq!(
        Census::new(&word, &word, 100, 1000).count(100, Owner::Both),
        None
    );
}

#[test]
fn shuffles_are_recognised_exactly() {
    let parts = words::all(2, 3);
    for w in words::all(2, 6) {
        let split = |indices: &[usize]| -> (Vec<Letter>, Vec<Letter>) {
            let side = |first: bool| {
                (0..w.len())
                    .filter(|i| indices.contains(i) == first)
                    .map(|i| w[i])
                    .collect()
            };
            (side(true), side(false))
        };
        let splits: Vec<_> = (0..1 << w.len())
            .map(|mask| split(&(0..6).filter(|i| mask >> i & 1 == 1).collect::<Vec<_>>()))
            .collect();
        for pair in parts
            .iter()
            .flat_map(|u| parts.iter().map(|v| (u.clone(), v.clone())))
        {
            let found = unshuffle(&w, &pair.0, &pair.1, usize::MAX)
                .unwrap()
                .map(|indices| split(&indices));
            assert_eq!(found, splits.contains(&pair).then_some(pair));
        }
    }
    assert_eq!(
        unshuffle(&inserted(&[0; 199], 199, 1), &[0; 100], &[0; 100], 1000),
        Err(LimitReached)
    );
}

#[test]
fn congruent_words_have_a_common_superword_in_their_class() {
    let all = words::all(3, 5);
    let (mut checked, mut joined) = (0, 0);
    for (u, v, k) in all
        .iter()
        .flat_map(|u| all.iter().flat_map(move |v| (0..4).map(move |k| (u, v, k))))
    {
        let Some(w) = piecewise::theory::superword(u, v, k) else {
            assert!(!piecewise::theory::congruent(u, v, k));
            continue;
        };
        checked += 1;
        assert!(
            crate::oracle::is_subword(u, &w)
                && crate::oracle::is_subword(v, &w)
                && crate::oracle::congruent(u, &w, k)
        );
        assert!(!crate::oracle::is_subword(u, v) || w == *v);
        joined += usize::from(k > 1 && w != *u && w != *v);
    }
    // By the definition, a class of n words has n² congruent pairs.
    let mut sizes = std::collections::HashMap::new();
    for (word, k) in all.iter().flat_map(|word| (0..4).map(move |k| (word, k))) {
        *sizes.entry((k, subwords(word, k))).or_insert(0) += 1;
    }
    assert_eq!(checked, sizes.values().map(|n| n * n).sum::<usize>());
    assert!(joined > 100, "{joined}");
}

/// Breadth first through every pair of states, with nothing skipped.
fn plain_distinguisher(u: &[Letter], v: &[Letter]) -> Option<Vec<Letter>> {
    let next = |word: &[Letter], from: usize, a: Letter| {
        Some(from + 1 + word[from..].iter().position(|&b| a == b)?)
    };
    let mut seen = std::collections::HashSet::new();
    let mut queue = std::collections::VecDeque::from([(0, 0, Vec::new())]);
    while let Some((i, j, word)) = queue.pop_front() {
        for a in 0..8 {
            let longer = [&word[..], &[a]].concat();
            match (next(u, i, a), next(v, j, a)) {
                (Some(i), Some(j)) => queue.extend(seen.insert((i, j)).then_some((i, j, longer))),
                (None, None) => {}
                _ => return Some(longer),
            }
        }
    }
    None
}

#[test]
fn the_short_cuts_of_the_search_change_nothing() {
    for_seeds(4000, |rng| {
        let size = rng.u16(1..=8);
        let [x, y, one, other] = [60, 60, 80, 80].map(|most| {
            let longest = rng.usize(..most);
            words::random(rng, size, longest)
        });
        // The words differ in one stretch, or in a few letters on either side of a shared one.
        let few = |word: &[Letter]| word[..word.len() % 3].to_vec();
        let [u, v] = [(&one, &other), (&other, &one)].map(|(own, other_word)| match x.len() % 2 {
            0 => [&x[..], own, &y].concat(),
            _ => [&x[..], &few(own), &y, &one, &few(other_word), &x].concat(),
        });
        let expected = plain_distinguisher(&u, &v);
        assert_eq!(
            delta(&u, &v),
            expected
                .as_ref()
                .map_or(Distance::Infinite, |word| Finite(word.len() as u32 - 1))
        );
        assert_eq!(distinguisher(&u, &v), expected);
    });
}
