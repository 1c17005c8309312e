//! What an arrow's label says, and where it stands: beside its own curve, and clear of all else if it can be.

use piecewise_core::Letter;

use super::curves::samples;
use super::{Arrow, label_size};
use crate::figures::drawing::{Area, Point, Span};
use piecewise_input::display::clip;

const MOST_LETTERS: usize = 4;
/// How far along its curve a label may stand, the best place first.
const PLACES: [f64; 7] = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78];
/// The room between a label and its own curve, and the room that is enough between it and anything else.
const GAP: f64 = 2.0;
const ENOUGH_ROOM: f64 = 4.0;
/// A label that finds no room beside its curve moves away from it, by up to so many lines less one.
const MOST_LINES_AWAY: u8 = 4;

/// A sorted set of letters, by its members or by those that it lacks, whichever is shorter.
pub fn letters_label(names: &[String], letters: &[Letter]) -> Vec<Span> {
    let listed = |letters: &[Letter]| {
        let name = |&letter: &Letter| {
            [
                Span::prose(','),
                Span::word(&clip(&names[usize::from(letter)], 8)),
            ]
        };
        let more = (letters.len() > MOST_LETTERS).then(|| Span::prose(",…"));
        letters
            .iter()
            .take(MOST_LETTERS)
            .flat_map(name)
            .skip(1)
            .chain(more)
            .collect::<Vec<_>>()
    };
    match names.len() - letters.len() {
        _ if letters.len() < MOST_LETTERS => listed(letters),
        0 => vec![Span::prose('Σ')],
        lacking if lacking < letters.len() => {
            let all = (0..names.len()).map(|letter| letter as Letter);
            let others: Vec<Letter> = all.filter(|a| letters.binary_search(a).is_err()).collect();
            [vec![Span::prose("Σ∖")], listed(&others)].concat()
        }
        _ => listed(letters),
    }
}

/// A box, by its centre and its size.
type Obstacle = (Point, Point);

/// The room between two boxes, which is negative if they overlap.
fn clearance(one: Obstacle, other: Obstacle) -> f64 {
    let [x, y] = [0, 1]
        .map(|axis| (one.0[axis] - other.0[axis]).abs() - (one.1[axis] + other.1[axis]) / 2.0);
    x.max(y)
}

/// The places on either side of a curve for a label of this size, those above first.
fn candidates(curve: &[Point], size: Point) -> impl Iterator<Item = Point> {
    let lines = (0..MOST_LINES_AWAY)
        .flat_map(move |lines| PLACES.map(|part| (f64::from(lines) * size[1], part)));
    lines.flat_map(move |(away, part)| {
        let index = ((part * (curve.len() - 1) as f64) as usize).clamp(1, curve.len() - 2);
        let ([x, y], before, after) = (curve[index], curve[index - 1], curve[index + 1]);
        let (dx, dy) = (after[0] - before[0], after[1] - before[1]);
        let length = dx.hypot(dy).max(0.01).copysign(dx);
        let up = [dy / length, -dx / length];
        let distance = GAP + away + (up[0].abs() * size[0] + up[1].abs() * size[1]) / 2.0;
        [distance, -distance].map(|distance| [x + distance * up[0], y + distance * up[1]])
    })
}

pub(super) fn place(states: &[Area], arrows: &mut [Arrow]) {
    let curves: Vec<Vec<Point>> = arrows
        .iter()
        .map(|arrow| samples(&arrow.points).collect())
        .collect();
    let mut boxes: Vec<Obstacle> = states
        .iter()
        .map(|state| (state.centre, state.size))
        .collect();
    // A loop's label has the fewest places to choose from, and then a long one.
    let mut labelled: Vec<_> = arrows
        .iter_mut()
        .enumerate()
        .filter(|(_, arrow)| !arrow.label.is_empty())
        .collect();
    labelled.sort_by_key(|(_, arrow)| {
        (
            arrow.ends[0] != arrow.ends[1],
            -label_size(&arrow.label)[0] as i64,
        )
    });
    for (index, arrow) in labelled {
        let size = label_size(&arrow.label);
        let room = |centre: Point| {
            let from_curves = curves.iter().enumerate().flat_map(|(other, curve)| {
                let bonus = if other == index { ENOUGH_ROOM } else { 0.0 };
                curve
                    .iter()
                    .map(move |&point| clearance((centre, size), (point, [0.0; 2])) + bonus)
            });
            // A line through a label leaves it legible, and another label or a state over it does not.
            let from_boxes =
                boxes
                    .iter()
                    .map(|&obstacle| match clearance((centre, size), obstacle) {
                        overlap if overlap < 0.0 => overlap - size[1],
                        room => room,
                    });
            from_curves.chain(from_boxes).fold(ENOUGH_ROOM, f64::min)
        };
        let mut best = f64::MIN;
        for (tried, centre) in candidates(&curves[index], size).enumerate() {
            // It moves away from its curve only if it touches something wherever it stands beside it.
            if tried % (2 * PLACES.len()) == 0 && best >= 0.0 {
                break;
            }
            let room = room(centre);
            if room > best {
                (best, arrow.label_centre) = (room, centre);
            }
            if best >= ENOUGH_ROOM {
                break;
            }
        }
        boxes.push((arrow.label_centre, size));
    }
}
