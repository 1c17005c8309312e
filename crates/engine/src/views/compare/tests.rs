//! The tree of subwords, as it is drawn, against the definitions.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::tree::{SubwordTree, SubwordTreeQuery};
use crate::figures::drawing::{Area, Fill, Shape, Span};
use crate::testing::{ask, text_subwords};

fn tree(u: &str, v: &str, k: u32, is_narrow: bool) -> SubwordTree {
    let width = if is_narrow {
        super::tree::TreeWidth::Narrow
    } else {
        super::tree::TreeWidth::Wide
    };
    ask(
        &[u, v],
        SubwordTreeQuery {
            k,
            width,
            is_blank: false,
        },
    )
}

/// The nodes' frames: those after the key's four and the one for k.
fn frames(tree: &SubwordTree) -> impl Iterator<Item = (Area, bool, bool, Fill)> {
    let frames = tree.drawing.shapes.iter().filter_map(|shape| match *shape {
        Shape::Frame { area, pen, fill } => Some((area, pen.is_bold, pen.is_dashed, fill)),
        _ => None,
    });
    frames.skip(5)
}

fn has_name(tree: &SubwordTree, area: Area, name: char) -> bool {
    tree.drawing.shapes.iter().any(|shape| {
        matches!(shape, Shape::Text { at: [x, y], spans, .. } if *spans == [Span::Variable(name)]
            && (x - area.centre[0]).abs() < 10.0
            && (0.0..10.0).contains(&(area.corner()[1] - y)))
    })
}

fn check_bounds(tree: &SubwordTree) {
    assert!(tree.drawing.shapes.len() < 250);
    assert_eq!(tree.texts.len(), tree.drawing.targets.len());
    let areas: Vec<Area> = frames(tree).map(|frame| frame.0).collect();
    for (index, area) in areas.iter().enumerate() {
        for axis in [0, 1] {
            assert!(
                area.corner()[axis] >= 0.0
                    && area.corner()[axis] + area.size[axis] <= tree.drawing.size[axis]
            );
        }
        let is_apart = |other: &Area| {
            (0..2).any(|axis| {
                2.0 * (area.centre[axis] - other.centre[axis]).abs()
                    > area.size[axis] + other.size[axis]
            })
        };
        assert!(areas[..index].iter().all(is_apart));
    }
}

fn check(u: &str, v: &str, k: u32, is_narrow: bool) -> bool {
    let (tree, of_u, of_v) = (
        tree(u, v, k, is_narrow),
        text_subwords(u, usize::MAX),
        text_subwords(v, usize::MAX),
    );
    check_bounds(&tree);
    let mut lit = Vec::new();
    let nodes = tree
        .texts
        .iter()
        .zip(&tree.drawing.targets)
        .zip(frames(&tree).skip(1));
    for ((word, target), (area, is_bold, is_dashed, fill)) in nodes {
        let (in_u, in_v) = (of_u.contains(word), of_v.contains(word));
        let mark = [["in neither", "only in v"], ["only in u", "in both"]][usize::from(in_u)]
            [usize::from(in_v)];
        assert_eq!(target.label, format!("{word}: {mark}"), "{u} {v}");
        assert_eq!(
            [is_bold, is_dashed],
            [in_u != in_v, !in_u && !in_v],
            "{word} in {u} {v}"
        );
        assert_eq!(
            ['u', 'v'].map(|name| has_name(&tree, area, name)),
            [in_u && !in_v, in_v && !in_u]
        );
        lit.extend((fill == Fill::Highlight).then_some(word));
    }
    let shortest = of_u.symmetric_difference(&of_v).map(String::len).min();
    assert_eq!(
        lit.iter().map(|word| word.len()).collect::<Vec<_>>(),
        Vec::from_iter(shortest),
        "{u} {v}"
    );
    assert!(
        lit.iter()
            .all(|word| of_u.contains(*word) != of_v.contains(*word))
    );
    if tree.is_whole {
        let size = u
            .chars()
            .chain(v.chars())
            .collect::<BTreeSet<_>>()
            .len()
            .max(1);
        let depth = tree.texts.last().unwrap().len() as u32;
        let all: usize = (1..=depth).map(|length| size.pow(length)).sum();
        assert_eq!(BTreeSet::from_iter(&tree.texts).len(), all);
    }
    tree.is_whole
}

#[test]
fn every_small_pair_is_marked_by_the_definition() {
    let words = text_subwords("abababab", usize::MAX)
        .into_iter()
        .filter(|word| word.len() <= 4);
    let words: Vec<String> = words.collect();
    assert_eq!(words.len(), 31);
    for u in &words {
        for v in &words {
            assert!(check(u, v, 3, false));
        }
    }
}

#[test]
fn larger_trees_are_marked_by_the_definition() {
    let (mut rng, mut cut_down) = (Rng::with_seed(1), 0);
    for _ in 0..400 {
        let size = rng.u8(1..8);
        let u: String = (0..rng.usize(1..10))
            .map(|_| char::from(b'a' + rng.u8(..size)))
            .collect();
        // Doubling a letter gives a close word, and so a deep tree.
        let index = rng.usize(..u.len());
        let v = format!("{}{}", &u[..index + rng.usize(..2)], &u[index..]);
        cut_down += usize::from(!check(&u, &v, rng.u32(..12), rng.bool()));
    }
    assert!((50..350).contains(&cut_down), "{cut_down}");
}

#[test]
fn a_huge_tree_keeps_both_ends_of_the_path() {
    let found = tree("a^500", "a^501", 7, false);
    assert_eq!(
        found.texts.iter().map(String::len).collect::<Vec<_>>(),
        [1, 2, 499, 500, 501]
    );
    assert!(found.drawing.targets[4].label.ends_with("only in v"));

    let many: String = ('一'..).take(300).collect();
    let names = format!(
        r"\letter{{{}}}\letter{{{}}}",
        "x".repeat(90),
        "語".repeat(90)
    );
    for [u, v] in [
        ["(abc)^5000".into(), "(abc)^5001".into()],
        [many.repeat(8), many.repeat(9)],
        [names.repeat(3), names.repeat(4)],
    ] {
        for is_narrow in [false, true] {
            let found = tree(&u, &v, u32::MAX, is_narrow);
            check_bounds(&found);
            assert_eq!(
                frames(&found)
                    .filter(|frame| frame.3 == Fill::Highlight)
                    .count(),
                1
            );
            assert!(found.texts.concat().len() < 100_000);
        }
    }
}

#[test]
fn the_frame_holds_the_words_of_up_to_k_letters() {
    for (u, v) in [("abab", "abba"), ("(ab)^9", "(ba)^9")] {
        for k in 0..12 {
            let found = tree(u, v, k, true);
            let bottoms = found.drawing.shapes.iter().filter_map(|shape| match shape {
                Shape::Frame {
                    area,
                    fill: Fill::Tint,
                    ..
                } => Some(area.corner()[1] + area.size[1]),
                _ => None,
            });
            let bottom: f64 = bottoms.sum();
            for (word, target) in found.texts.iter().zip(&found.drawing.targets) {
                assert_eq!(
                    target.area.centre[1] < bottom,
                    word.len() <= k as usize,
                    "{word} at {k}"
                );
            }
        }
    }
}
