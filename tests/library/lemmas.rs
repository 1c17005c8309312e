//! Each lemma and theorem of sections 2 and 3 of the paper, on seeded random words.

use std::collections::BTreeSet;

use fastrand::Rng;
use piecewise::Letter;
use piecewise::theory::Distance::{Finite, Infinite};
use piecewise::theory::laws::{self, Law};
use piecewise::theory::*;

use crate::oracle::subwords;
use crate::words::{self, for_seeds, inserted, letters, removed};

type Word = Vec<Letter>;

/// Checks a property 500 times, on three words and two letters.
fn for_random_words(mut property: impl FnMut([Word; 3], Letter, Letter, &mut Rng)) {
    for_seeds(500, |rng| {
        let size = rng.u16(1..=3);
        let words = [12, 12, 4].map(|longest| words::random(rng, size, longest));
        property(words, rng.u16(..size), rng.u16(..size), rng);
    });
}

fn cat(parts: &[&[Letter]]) -> Word {
    parts.concat()
}

fn finite(distance: Distance) -> u32 {
    let Finite(value) = distance else {
        panic!("the words are equal")
    };
    value
}

fn alph(word: &[Letter]) -> BTreeSet<Letter> {
    word.iter().copied().collect()
}

/// Some word that is ∼ₖ-congruent to `word`, found by a random walk.
fn congruent_word(word: &[Letter], k: u32, rng: &mut Rng) -> Word {
    let mut now = word.to_vec();
    for _ in 0..12 {
        let at = rng.usize(..=now.len());
        let next = if rng.bool() && at < now.len() {
            removed(&now, at)
        } else {
            inserted(&now, at, rng.u16(..3))
        };
        if congruent(&next, word, k) {
            now = next;
        }
    }
    now
}

#[test]
fn congruence_is_compatible_with_concatenation() {
    for_random_words(|[u, v, _], _, _, rng| {
        let k = rng.u32(..4);
        assert!(congruent(
            &cat(&[&u, &v]),
            &cat(&[&congruent_word(&u, k, rng), &congruent_word(&v, k, rng)]),
            k
        ));
    });
}

#[test]
fn classes_are_convex() {
    for_random_words(|[u, ..], a, b, rng| {
        let w = inserted(&u, rng.usize(..=u.len()), a);
        let v = inserted(&w, rng.usize(..=w.len()), b);
        assert!(delta(&u, &w).min(delta(&w, &v)) >= delta(&u, &v));
    });
}

#[test]
fn appending_is_unnoticed_exactly_when_the_word_has_a_rich_factorisation() {
    let mut unnoticed = 0;
    fn factorises(u: &[Letter], k: u32, needed: &BTreeSet<Letter>) -> bool {
        let last = |cut: usize| {
            alph(&u[cut..]).is_superset(needed) && factorises(&u[..cut], k - 1, &alph(&u[cut..]))
        };
        if k == 1 {
            alph(u).is_superset(needed)
        } else {
            (0..=u.len()).any(last)
        }
    }
    for_random_words(|[u, _, v], _, _, rng| {
        let k = rng.u32(1..5);
        unnoticed += usize::from(!v.is_empty() && factorises(&u, k, &alph(&v)));
        assert_eq!(
            congruent(&u, &cat(&[&u, &v]), k),
            factorises(&u, k, &alph(&v))
        );
    });
    assert!((100..350).contains(&unnoticed), "{unnoticed}");
}

#[test]
fn differing_letters_can_be_put_together() {
    let mut differing = 0;
    for_random_words(|[u, v, w], a, b, _| {
        let (left, right) = (cat(&[&u, &[a], &v]), cat(&[&u, &[b], &w, &v]));
        let joined =
            delta(&cat(&[&u, &[b, a], &v]), &right).max(delta(&cat(&[&u, &[a, b], &w, &v]), &left));
        differing += usize::from(a != b);
        assert!(a == b || joined >= delta(&left, &right));
    });
    assert!(differing > 150, "{differing}");
}

#[test]
fn congruent_words_have_a_congruent_common_superword() {
    let mut differing = 0;
    for_random_words(|[u, ..], _, _, rng| {
        let k = rng.u32(..4);
        let other = congruent_word(&u, k, rng);
        differing += usize::from(other != u);
        let (mut u2, mut v) = (u.clone(), other.clone());
        while u2 != v {
            let at = u2.iter().zip(&v).take_while(|(a, b)| a == b).count();
            match v
                .get(at)
                .map(|&b| inserted(&u2, at, b))
                .filter(|longer| congruent(longer, &u, k))
            {
                Some(longer) => u2 = longer,
                None => v = inserted(&v, at, u2[at]),
            }
            assert!(v.len() < 200);
        }
        assert!(congruent(&v, &u, k) && is_subword(&u, &v) && is_subword(&other, &v));
    });
    assert!(differing > 250, "{differing}");
}

#[test]
fn a_longer_member_has_a_subword_in_the_class_of_any_shorter_members_length() {
    let mut shorter = 0;
    for_random_words(|[v, ..], _, _, rng| {
        let k = rng.u32(..4);
        let u = congruent_word(&v, k, rng);
        shorter += usize::from(u.len() < v.len());
        assert!(
            u.len() >= v.len()
                || subwords(&v, u.len())
                    .iter()
                    .any(|s| s.len() == u.len() && congruent(s, &u, k))
        );
    });
    assert!(shorter > 100, "{shorter}");
}

#[test]
fn an_inserted_letter_can_be_pumped() {
    for_random_words(|[u, v, _], a, _, rng| {
        let pumped = cat(&[&u, &vec![a; rng.usize(..6)], &v]);
        assert!(delta(&cat(&[&u, &v]), &pumped) >= delta(&cat(&[&u, &v]), &cat(&[&u, &[a], &v])));
    });
}

#[test]
fn a_class_is_a_singleton_or_has_no_longest_member() {
    let mut singletons = 0;
    for_random_words(|[u, ..], _, _, rng| {
        let k = rng.u32(..6);
        let other = congruent_word(&u, k, rng);
        let grows = |word: &Word| {
            (0..=word.len()).any(|cut| (0..3).any(|a| congruent(&inserted(word, cut, a), &u, k)))
        };
        singletons += usize::from(k >= h(&u));
        assert!(if k >= h(&u) {
            other == u && !grows(&u)
        } else {
            grows(&other)
        });
    });
    assert!((80..300).contains(&singletons), "{singletons}");
}

#[test]
fn one_inserted_letter_is_at_distance_r_plus_l() {
    for_random_words(|[u, v, _], a, _, _| {
        assert_eq!(
            finite(delta(&cat(&[&u, &v]), &cat(&[&u, &[a], &v]))),
            finite(r(&u, &[a])) + finite(l(&[a], &v))
        );
    });
}

#[test]
fn h_and_rho_are_one_more_than_the_distance_of_the_nearest_neighbour() {
    for_random_words(|[u, ..], _, _, _| {
        let longer = (0..=u.len())
            .flat_map(|cut| (0..3).map(move |a| (cut, a)))
            .map(|(cut, a)| inserted(&u, cut, a));
        assert_eq!(Some(h(&u)), longer.map(|v| finite(delta(&u, &v)) + 1).max());
        assert_eq!(
            rho(&u),
            (0..u.len())
                .map(|i| finite(delta(&u, &removed(&u, i))) + 1)
                .max()
                .unwrap_or(0)
        );
    });
}

#[test]
fn a_word_is_reduced_when_every_sum_is_below_the_order() {
    let mut reduced = 0;
    for_random_words(|[u, ..], _, _, rng| {
        let m = rng.u32(1..6);
        let below = r_vector(&u)
            .iter()
            .zip(l_vector(&u))
            .all(|(r, l)| r + l < m);
        reduced += usize::from(below);
        assert_eq!(
            below,
            subwords(&u, u.len())
                .iter()
                .all(|s| *s == u || !congruent(s, &u, m))
        );
    });
    assert!((100..400).contains(&reduced), "{reduced}");
}

#[test]
fn the_rules_r1_to_r4_hold_of_the_distance() {
    let side = |u: &[Letter], t: &[Letter]| delta(u, &cat(&[u, t]));
    for_random_words(|[u, _, t], a, b, _| {
        assert_eq!(
            side(&u, &t),
            t.iter().map(|&a| side(&u, &[a])).min().unwrap_or(Infinite)
        );
        let (ra, rb) = (finite(side(&u, &[a])), finite(side(&u, &[b])));
        assert_eq!(
            ra,
            u.iter()
                .rposition(|&x| x == a)
                .map_or(0, |i| 1 + finite(side(&u[..i], &u[i..])))
        );
        assert_eq!(
            finite(side(&cat(&[&u, &[b]]), &[a])),
            if a == b { ra + 1 } else { ra.min(rb + 1) }
        );
    });
}

#[test]
fn side_distances_fall_with_more_letters_asked_or_with_others_read() {
    for_random_words(|[u, v, t], a, _, _| {
        assert!(r(&u, &t) >= r(&u, &cat(&[&v, &t])) && l(&t, &u) >= l(&cat(&[&v, &t]), &u));
        let v: Word = v.into_iter().filter(|&x| x != a).collect();
        assert!(r(&cat(&[&u, &v]), &[a]) <= r(&u, &[a]) && l(&[a], &cat(&[&v, &u])) <= l(&[a], &u));
    });
}

#[test]
fn one_more_letter_raises_a_side_distance_by_at_most_one() {
    for_random_words(|[u, v, _], a, b, _| {
        let (short, long) = (cat(&[&u, &v]), cat(&[&u, &[a], &v]));
        assert!(finite(r(&long, &[b])) <= 1 + finite(r(&short, &[b])));
        assert!(finite(l(&[b], &long)) <= 1 + finite(l(&[b], &short)));
    });
}

#[test]
fn rho_bounds_the_side_distances() {
    for_random_words(|[u, v, t], a, _, _| {
        assert!(r(&u, &[a]) <= Finite(rho(&u)));
        let t = inserted(&t, 0, a);
        let (short, long) = (finite(l(&t, &u)), finite(l(&t, &cat(&[&u, &v]))));
        assert!(short <= long && long <= rho(&v) + short);
    });
}

#[test]
fn every_law_holds_and_is_sometimes_tight() {
    let mut tight = BTreeSet::new();
    for_random_words(|[u, v, t], _, _, rng| {
        let mut turns = [vec![0; u.len()], vec![1; v.len()]].concat();
        rng.shuffle(&mut turns);
        let mut sources = [u.iter(), v.iter()];
        let w: Word = turns
            .into_iter()
            .map(|turn| *sources[turn].next().unwrap())
            .collect();
        let all = [
            laws::of_word(&u),
            laws::of_concatenation(&u, &v),
            laws::of_side_distance(&u, &v, &t),
            laws::of_shuffle(&w, &u, &v),
        ];
        for bound in all
            .concat()
            .into_iter()
            .filter(|bound| bound.law != Law::ShuffleGuess)
        {
            assert!(bound.left <= bound.right, "{bound:?} on {u:?} {v:?}");
            tight.extend((bound.left == bound.right).then_some(bound.law as u8));
        }
    });
    assert_eq!(tight.len(), 11);
}

#[test]
fn the_papers_counterexample_breaks_the_guess_about_shuffles() {
    let [w, u, v] = ["AAAAAAABABABAAB", "AAABBB", "AAAABAAAA"].map(letters);
    assert!(unshuffle(&w, &u, &v, usize::MAX).unwrap().is_some());
    let guess = laws::of_shuffle(&w, &u, &v).pop().unwrap();
    assert_eq!(
        (guess.law, guess.terms, guess.left, guess.right),
        (Law::ShuffleGuess, vec![12, 4, 6], 12, 9)
    );
}
