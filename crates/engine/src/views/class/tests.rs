//! The pictures of the congruence, against sets of subwords.

use std::collections::BTreeMap;

use piecewise_core::Letter;
use piecewise_core::internal::Arches;

use super::arches::ArchesQuery;
use super::map::legible_classes;
use super::nest::{NestQuery, rings};
use super::walk::{Map, WalkQuery};
use crate::figures::drawing::Span;
use crate::testing::{ask, subwords};
use piecewise_core::internal::families::all_words;

fn letters(text: &str) -> Vec<Letter> {
    text.bytes().map(|byte| Letter::from(byte - b'a')).collect()
}

#[test]
fn the_classes_are_those_of_the_definition() {
    for (size, k, moves, by_length) in [
        (2, 1, 4, &[1, 2, 1][..]),
        (2, 2, 22, &[1, 2, 4, 6, 3]),
        (2, 3, 102, &[1, 2, 4, 8, 14, 22, 15, 2]),
        (3, 1, 12, &[1, 3, 3, 1]),
    ] {
        let classes = legible_classes(size, k).unwrap();
        assert_eq!(classes.moves(), moves);
        let of_length = |length| {
            classes
                .forms
                .iter()
                .filter(|form| form.len() == length)
                .count()
        };
        assert_eq!(
            (0..by_length.len()).map(of_length).collect::<Vec<_>>(),
            by_length
        );
        let mut first = BTreeMap::new();
        for word in all_words(size as _, by_length.len() as _) {
            let class = word
                .iter()
                .fold(0, |class, &a| classes.next[class][usize::from(a)]);
            assert_eq!(
                &classes.forms[class],
                first.entry(subwords(&word, k as usize)).or_insert(word)
            );
        }
        assert_eq!(first.len(), classes.forms.len());
    }
    assert!(legible_classes(3, 2).is_none() && legible_classes(2, u32::MAX).is_none());
}

#[test]
fn a_map_of_the_path_has_true_arrows_and_follows_the_word() {
    let mut rng = fastrand::Rng::with_seed(23);
    let mut arrows = 0;
    for _ in 0..300 {
        let text: String = "abc"
            .chars()
            .chain((0..rng.usize(..7)).map(|_| rng.char('a'..='c')))
            .collect();
        let (k, read) = (rng.u32(2..5), rng.usize(..=text.len()));
        let walk = ask(
            &[&text],
            WalkQuery {
                k,
                read,
                picked: None,
            },
        );
        let Map::Near(map) = walk.map else {
            panic!("{text}")
        };
        let class = |name: &str| subwords(&letters(name), k as usize);
        assert_eq!(
            class(&map.names[walk.path.here]),
            class(&text[..read]),
            "{text}"
        );
        for arrow in map
            .diagram
            .arrows
            .iter()
            .filter(|arrow| !map.names[arrow.ends[1]].contains('…'))
        {
            for span in &arrow.label {
                if let Span::Letters(letter) = span {
                    let [from, to] = arrow.ends.map(|end| &map.names[end]);
                    assert_eq!(class(&format!("{from}{letter}")), class(to), "{text}");
                    arrows += 1;
                }
            }
        }
    }
    assert!(arrows > 3000, "{arrows}");
}

#[test]
fn a_ring_has_words_that_the_next_lacks() {
    for word in all_words(3, 5) {
        for ring in rings(&word, 3, &[0, 1, 2, 3])
            .iter()
            .filter(|ring| ring.order < 3)
        {
            for member in &ring.members {
                assert_eq!(
                    subwords(member, ring.order as usize),
                    subwords(&word, ring.order as usize)
                );
                assert_ne!(
                    subwords(member, ring.order as usize + 1),
                    subwords(&word, ring.order as usize + 1)
                );
            }
        }
    }
    let shortest: Vec<usize> = rings(&letters("caacbaba"), 3, &[0, 1, 2, 3, 4, 5])
        .iter()
        .map(|ring| ring.shortest)
        .collect();
    assert_eq!(shortest, [0, 3, 6, 8, 8, 8]);
    let said = ask(&["caacbaba"], NestQuery { k: 2 }).drawing.description;
    assert!(
        said.contains("Order 3, ρ = 3: u is a shortest")
            && said.contains("Order 5, h = 5: u is alone: caacbaba")
    );
}

#[test]
fn the_arches_give_a_shortest_absent_word() {
    for word in all_words(3, 7) {
        let Arches { ends, absent } = Arches::new(&word, 3);
        let found = subwords(&word, absent.len());
        assert!(!found.contains(&absent), "{word:?}");
        assert_eq!(
            found
                .iter()
                .filter(|subword| subword.len() == ends.len())
                .count(),
            3usize.pow(ends.len() as u32)
        );
    }
}

#[test]
fn the_pictures_stay_small_on_any_word_and_order() {
    let wide: String = ('一'..).take(3000).collect();
    for text in ["", "a", "a^500", "(abc)^9000", &wide] {
        for k in [0, 1, 5, u32::MAX] {
            for read in [0, 300, usize::MAX] {
                let walk = ask(
                    &[text],
                    WalkQuery {
                        k,
                        read,
                        picked: Some(super::walk::Picked::Place(9999)),
                    },
                );
                let map = match walk.map {
                    Map::Whole(_, query) => ask(&[""], query),
                    Map::Near(map) => map,
                };
                let arches = ask(&[text], ArchesQuery { k, read }).drawing;
                for drawing in [
                    map.drawing(&walk.path),
                    arches,
                    ask(&[text], NestQuery { k }).drawing,
                ] {
                    assert!(
                        drawing.shapes.len() < 200 && drawing.size[0] < 1600.0,
                        "{k} {read} {:?}",
                        drawing.size
                    );
                }
            }
        }
    }
}
