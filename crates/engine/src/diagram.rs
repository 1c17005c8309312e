//! An automaton laid out in the plane, for the page and for exports alike. Lengths are in pixels.
//!
//! The query for a language's picture calls [`Diagram::new`] with the states and arrows to draw. The page, SVG and
//! TikZ then draw the same points.

use std::collections::BTreeMap;

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use piecewise_core::internal::{State, automaton};
use piecewise_core::language::Language;
use piecewise_core::{Alphabet, Letter};
use serde::{Deserialize, Serialize};

use crate::display::{clip, visible, width};

pub const RADIUS: f64 = 16.0;
/// The room above a state that its loop and the loop's label take.
const LOOP_ROOM: f64 = 38.0;
/// The room left of the first state, for the arrow that marks the start.
const START_ROOM: f64 = 26.0;
const MARGIN: f64 = 6.0;
const CHARACTER: f64 = 8.6;
const MOST_LETTERS: usize = 4;

pub type Point = [f64; 2];

#[derive(Clone, Serialize, Deserialize)]
pub struct Diagram {
    pub size: Point,
    pub nodes: Vec<Node>,
    pub arrows: Vec<Arrow>,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Node {
    pub state: State,
    pub centre: Point,
    pub is_accepting: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub struct Arrow {
    /// `None` for the one that marks the start.
    pub ends: Option<[State; 2]>,
    /// A point, and then three for each cubic Bézier curve.
    pub points: Vec<Point>,
    pub label: String,
    pub label_centre: Point,
}

fn between(from: Point, to: Point, part: f64) -> Point {
    [0, 1].map(|axis| from[axis] + part * (to[axis] - from[axis]))
}

/// The point at some distance from one point, towards another.
fn towards(from: Point, to: Point, distance: f64) -> Point {
    let length = ((to[0] - from[0]).powi(2) + (to[1] - from[1]).powi(2)).sqrt();
    between(from, to, distance / length.max(0.01))
}

impl Arrow {
    /// Its line, as an SVG path.
    pub fn line(&self) -> String {
        let points: Vec<String> = self
            .points
            .iter()
            .map(|[x, y]| format!("{x:.0} {y:.0}"))
            .collect();
        format!("M{}C{}", points[0], points[1..].join(" "))
    }

    /// Its head, as an SVG path.
    pub fn head(&self) -> String {
        let (tip, before) = (
            self.points[self.points.len() - 1],
            self.points[self.points.len() - 2],
        );
        let ([x, y], base) = (tip, towards(tip, before, 8.0));
        let [dx, dy] = [(base[1] - y) * 0.4, (x - base[0]) * 0.4];
        let ([left, right], [top, bottom]) =
            ([base[0] + dx, base[0] - dx], [base[1] + dy, base[1] - dy]);
        format!("M{x:.1} {y:.1}L{left:.1} {top:.1} {right:.1} {bottom:.1}Z")
    }
}

/// A set of letters, by its members or by those that it lacks, whichever is shorter.
pub fn label(alphabet: &Alphabet, letters: &[Letter]) -> String {
    let listed = |letters: &[Letter]| {
        let name = |&letter: &Letter| visible(&clip(&alphabet.names()[usize::from(letter)], 8));
        let names: Vec<String> = letters.iter().take(MOST_LETTERS).map(name).collect();
        names.join(",")
            + if letters.len() > MOST_LETTERS {
                ",…"
            } else {
                ""
            }
    };
    match alphabet.len() - letters.len() {
        _ if letters.len() < MOST_LETTERS => listed(letters),
        0 => "Σ".into(),
        lacking if lacking < letters.len() => {
            let all = (0..alphabet.len()).map(|letter| letter as Letter);
            let others: Vec<Letter> = all.filter(|a| letters.binary_search(a).is_err()).collect();
            format!("Σ∖{}", listed(&others))
        }
        _ => listed(letters),
    }
}

/// The transitions that leave some states, with the letters for each pair of states.
pub fn edges(language: &Language, states: &[State]) -> BTreeMap<[State; 2], Vec<Letter>> {
    let mut edges: BTreeMap<[State; 2], Vec<Letter>> = BTreeMap::new();
    for &state in states {
        for (letter, &target) in automaton(language).row(state).iter().enumerate() {
            edges
                .entry([state, target])
                .or_default()
                .push(letter as Letter);
        }
    }
    edges
}

impl Diagram {
    /// Lays out some states, and those transitions between them that are `wanted`.
    pub fn new(language: &Language, states: &[State], wanted: &dyn Fn([State; 2]) -> bool) -> Self {
        let labels: BTreeMap<[State; 2], String> = edges(language, states)
            .into_iter()
            .filter(|&(ends, _)| states.contains(&ends[1]) && wanted(ends))
            .map(|(ends, letters)| (ends, label(language.alphabet(), &letters)))
            .collect();
        let graph = arranged(states, &labels);
        let centre = |state: State| {
            let node = graph.node(&state.to_string());
            node.and_then(|node| Some([node.x?, node.y?]))
                .unwrap_or_default()
        };
        let node = |&state: &State| Node {
            state,
            centre: centre(state),
            is_accepting: automaton(language).is_accepting(state),
        };
        let arrow = |(ends @ [from, to], label): ([State; 2], String)| {
            let (points, label_centre) = match graph.edge(&from.to_string(), &to.to_string(), None)
            {
                Some(edge) => route(edge, ends.map(centre)),
                None => self_loop(centre(from)),
            };
            Arrow {
                ends: Some(ends),
                points,
                label,
                label_centre,
            }
        };
        let start = states.contains(&0).then(|| start_arrow(centre(0)));
        let mut diagram = Self {
            size: [0.0; 2],
            nodes: states.iter().map(node).collect(),
            arrows: labels.into_iter().map(arrow).chain(start).collect(),
        };
        diagram.crop();
        diagram
    }

    /// Moves everything to the corner, and measures it.
    fn crop(&mut self) {
        let mut boxes: Vec<(&mut Point, Point)> = Vec::new();
        boxes.extend(
            self.nodes
                .iter_mut()
                .map(|node| (&mut node.centre, [RADIUS; 2])),
        );
        for arrow in &mut self.arrows {
            boxes.push((
                &mut arrow.label_centre,
                [label_width(&arrow.label) / 2.0, 8.0],
            ));
            boxes.extend(arrow.points.iter_mut().map(|point| (point, [0.0; 2])));
        }
        for axis in 0..2 {
            let low = boxes
                .iter()
                .map(|(centre, reach)| centre[axis] - reach[axis])
                .fold(f64::MAX, f64::min);
            for (centre, reach) in &mut boxes {
                centre[axis] += MARGIN - low;
                self.size[axis] = self.size[axis].max((centre[axis] + reach[axis] + MARGIN).ceil());
            }
        }
    }
}

fn label_width(label: &str) -> f64 {
    CHARACTER * width(label) as f64
}

/// Loops are left out of the graph: their states are made taller instead.
fn arranged(
    states: &[State],
    labels: &BTreeMap<[State; 2], String>,
) -> Graph<NodeLabel, EdgeLabel> {
    let mut graph = Graph::with_options(GraphOptions {
        directed: true,
        multigraph: true,
        compound: true,
    });
    for &state in states {
        let own_loop = labels.get(&[state; 2]);
        let node = NodeLabel {
            width: own_loop
                .map_or(0.0, |label| label_width(label))
                .max(2.0 * RADIUS),
            height: 2.0 * (RADIUS + own_loop.map_or(0.0, |_| LOOP_ROOM - 10.0)),
            ..NodeLabel::default()
        };
        graph.set_node(state.to_string(), Some(node));
    }
    for ([from, to], label) in labels.iter().filter(|([from, to], _)| from != to) {
        let edge = EdgeLabel {
            width: label_width(label),
            height: 14.0,
            labelpos: LabelPos::Center,
            ..EdgeLabel::default()
        };
        graph.set_edge(from.to_string(), to.to_string(), Some(edge), None);
    }
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep: 22.0,
        edgesep: 14.0,
        ranksep: 46.0,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));
    graph
}

/// A Catmull–Rom curve from rim to rim through an edge's bends, and the place of its label.
fn route(edge: &EdgeLabel, [from, to]: [Point; 2]) -> (Vec<Point>, Point) {
    let inner = edge
        .points
        .get(1..edge.points.len().saturating_sub(1))
        .unwrap_or_default();
    let mut knots: Vec<Point> = inner.iter().map(|point| [point.x, point.y]).collect();
    knots.insert(0, towards(from, *knots.first().unwrap_or(&to), RADIUS));
    knots.push(towards(to, knots[knots.len() - 1], RADIUS + 1.0));
    let handle = |index: usize, sign: f64| {
        let (before, after) = (
            knots[index.saturating_sub(1)],
            knots[(index + 1).min(knots.len() - 1)],
        );
        [0, 1].map(|axis| knots[index][axis] + sign * (after[axis] - before[axis]) / 6.0)
    };
    let curves = (1..knots.len())
        .flat_map(|index| [handle(index - 1, 1.0), handle(index, -1.0), knots[index]]);
    let label = edge
        .x
        .zip(edge.y)
        .map_or(between(from, to, 0.5), Point::from);
    ([knots[0]].into_iter().chain(curves).collect(), label)
}

fn self_loop([x, y]: Point) -> (Vec<Point>, Point) {
    let points = vec![
        [x - 7.0, y - 14.5],
        [x - 20.0, y - 44.0],
        [x + 20.0, y - 44.0],
        [x + 7.0, y - 15.0],
    ];
    (points, [x, y - RADIUS - LOOP_ROOM + 5.0])
}

fn start_arrow([x, y]: Point) -> Arrow {
    let (from, to) = ([x - RADIUS - START_ROOM, y], [x - RADIUS - 1.0, y]);
    Arrow {
        ends: None,
        points: vec![from, from, from, to],
        label: String::new(),
        label_centre: from,
    }
}
