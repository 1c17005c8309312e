//! An automaton laid out in the plane: that of a language, or that of the classes of ∼ₖ. Lengths are in pixels.
//!
//! [`Diagram::layered`] has dagre place the states in columns, and [`Diagram::placed`] takes them as placed. Both then
//! draw each arrow as a smooth curve, and put its label beside it. The caller colours the result in a
//! [`Drawing`](crate::figures::drawing::Drawing).

mod curves;
mod labels;
mod layers;

use serde::{Deserialize, Serialize};

use crate::figures::drawing::{Area, Point, Span, line, text_width};
pub use labels::letters_label;

/// What laying out an arrow with dagre costs, in letters.
pub const ARROW_COST: usize = 1500;
/// The room left of the first state, for the arrow that marks the start.
const START_ROOM: f64 = 22.0;
const MARGIN: f64 = 4.0;
const LABEL_HEIGHT: f64 = 13.0;

/// An arrow to lay out, between two indices of states.
pub struct Edge {
    pub ends: [usize; 2],
    pub label: Vec<Span>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Spacing {
    /// The positions that dagre gives, with arrows kept level and room for labels and loops.
    Wide,
    /// For a graph with no cycle but loops: a column for each depth, spread evenly.
    Even,
    /// Like `Even`, but as close as states can stand, for a large graph whose arrows have no labels.
    Tight,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Diagram {
    pub size: Point,
    pub states: Vec<Area>,
    /// In the order of the edges.
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Arrow {
    pub ends: [usize; 2],
    /// A point, and then three for each cubic Bézier curve.
    pub points: Vec<Point>,
    pub label: Vec<Span>,
    pub label_centre: Point,
}

fn label_size(label: &[Span]) -> Point {
    [
        text_width(label),
        if label.is_empty() { 0.0 } else { LABEL_HEIGHT },
    ]
}

impl Diagram {
    /// Lays out states of these sizes from left to right.
    pub fn layered(sizes: &[Point], edges: Vec<Edge>, spacing: Spacing) -> Self {
        let (states, bends) = layers::place(sizes, &edges, spacing);
        Self::placed(states, edges.into_iter().zip(bends).collect(), spacing)
    }

    /// Joins states that have their places. Each edge comes with the points that pull its curve aside.
    pub fn placed(states: Vec<Area>, edges: Vec<(Edge, Vec<Point>)>, spacing: Spacing) -> Self {
        let arrow = |(Edge { ends, label }, bends): (Edge, Vec<Point>)| {
            let [from, to] = ends.map(|end| states[end]);
            let points = match spacing {
                _ if ends[0] != ends[1] => curves::join(from, &bends, to),
                Spacing::Wide | Spacing::Even => curves::loop_above(from),
                Spacing::Tight => curves::loop_beside(from),
            };
            Arrow {
                ends,
                label_centre: points[0],
                points,
                label,
            }
        };
        let mut arrows: Vec<Arrow> = edges.into_iter().map(arrow).collect();
        labels::place(&states, &mut arrows);
        let mut diagram = Self {
            size: [0.0; 2],
            states,
            arrows,
        };
        diagram.crop();
        diagram
    }

    /// The arrow from nowhere that marks the first state as the start. There is always room for it.
    pub fn start_arrow(&self) -> Vec<Point> {
        let (x, y) = (self.states[0].corner()[0], self.states[0].centre[1]);
        line([x - START_ROOM, y], [x - 1.0, y])
    }

    /// Moves everything to the corner, and measures it.
    fn crop(&mut self) {
        let mut boxes = vec![(self.start_arrow()[0], [0.0; 2])];
        boxes.extend(self.states.iter().map(|state| (state.centre, state.size)));
        for arrow in &self.arrows {
            boxes.push((arrow.label_centre, label_size(&arrow.label)));
            boxes.extend(curves::samples(&arrow.points).map(|point| (point, [0.0; 2])));
        }
        for axis in 0..2 {
            let sides = |sign: f64| {
                boxes
                    .iter()
                    .map(move |(centre, size)| centre[axis] + sign * size[axis] / 2.0)
            };
            let shift = MARGIN - sides(-1.0).fold(f64::MAX, f64::min);
            self.size[axis] = (sides(1.0).fold(f64::MIN, f64::max) + shift + MARGIN).ceil();
            let of_arrows = (self.arrows.iter_mut())
                .flat_map(|arrow| arrow.points.iter_mut().chain([&mut arrow.label_centre]));
            for point in self
                .states
                .iter_mut()
                .map(|state| &mut state.centre)
                .chain(of_arrows)
            {
                point[axis] += shift;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn long_labels_cover_neither_each_other_nor_a_state() {
        let mut rng = fastrand::Rng::with_seed(36);
        for round in 0..60 {
            let count = rng.usize(2..6);
            let pairs: Vec<[usize; 2]> = (0..count * count)
                .map(|pair| [pair / count, pair % count])
                .collect();
            let mut edge = |ends: [usize; 2]| {
                let label = vec![Span::word(&"x".repeat(rng.usize(1..28)))];
                (ends[0] + 1 == ends[1] || rng.usize(..5) < 2).then_some(Edge { ends, label })
            };
            let edges = pairs.into_iter().filter_map(&mut edge).collect();
            let Diagram { states, arrows, .. } =
                Diagram::layered(&vec![[28.0; 2]; count], edges, Spacing::Wide);
            let labels = arrows
                .iter()
                .map(|arrow| (arrow.label_centre, label_size(&arrow.label)));
            let boxes: Vec<_> = labels
                .chain(states.iter().map(|state| (state.centre, state.size)))
                .collect();
            for (index, one) in boxes.iter().enumerate() {
                for other in &boxes[..index] {
                    let is_apart = |axis: usize| {
                        2.0 * (one.0[axis] - other.0[axis]).abs() >= one.1[axis] + other.1[axis]
                    };
                    assert!(
                        is_apart(0) || is_apart(1),
                        "round {round}: {one:?} and {other:?}"
                    );
                }
            }
        }
    }
}
