//! Puts a graph's states in columns with dagre, which also orders each column so that few arrows cross.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};

use super::{Edge, Spacing, label_size};
use crate::figures::drawing::{Area, Point};

/// The room above a state that its loop and the loop's label take.
const LOOP_ROOM: f64 = 33.0;
/// In a tight column, the height of an arrow that passes through, and the gap between two states.
const PASSING_ARROW_HEIGHT: f64 = 3.0;
const TIGHT_GAP: f64 = 7.0;

/// The states' areas, and each edge's bends.
pub(super) fn place(
    sizes: &[Point],
    edges: &[Edge],
    spacing: Spacing,
) -> (Vec<Area>, Vec<Vec<Point>>) {
    let mut graph = Graph::with_options(GraphOptions {
        directed: true,
        multigraph: true,
        compound: true,
    });
    // Loops are left out of the graph: their states are made taller instead.
    let loop_of = |state: usize| {
        edges
            .iter()
            .find(|edge| edge.ends == [state; 2] && spacing != Spacing::Tight)
    };
    let loop_room = |state: usize| loop_of(state).map_or(0.0, |_| LOOP_ROOM);
    for (state, &[width, height]) in sizes.iter().enumerate() {
        let width = loop_of(state).map_or(width, |edge| width.max(label_size(&edge.label)[0]));
        let node = NodeLabel {
            width,
            height: height + loop_room(state),
            ..NodeLabel::default()
        };
        graph.set_node(state.to_string(), Some(node));
    }
    let depths = (spacing != Spacing::Wide).then(|| depths(sizes.len(), edges));
    for Edge {
        ends: [from, to],
        label,
    } in edges.iter().filter(|edge| edge.ends[0] != edge.ends[1])
    {
        let [width, height] = label_size(label);
        let minlen = depths
            .as_ref()
            .map_or(1, |depths| depths[*to] - depths[*from]);
        let edge = EdgeLabel {
            minlen,
            width,
            height,
            labelpos: LabelPos::Center,
            ..EdgeLabel::default()
        };
        graph.set_edge(from.to_string(), to.to_string(), Some(edge), None);
    }
    let (nodesep, edgesep, ranksep) = match spacing {
        Spacing::Wide => (10.0, 12.0, 46.0),
        Spacing::Even => (10.0, 12.0, 54.0),
        Spacing::Tight => (TIGHT_GAP, PASSING_ARROW_HEIGHT, 30.0),
    };
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep,
        edgesep,
        ranksep,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));

    let area = |(state, &size): (usize, &Point)| {
        let node = graph.node(&state.to_string());
        let [x, y] = node
            .and_then(|node| Some([node.x?, node.y?]))
            .unwrap_or_default();
        Area::rounded([x, y + loop_room(state) / 2.0], size)
    };
    let bends = |&Edge {
                     ends: [from, to], ..
                 }: &Edge| {
        let points = graph
            .edge(&from.to_string(), &to.to_string(), None)
            .map_or(&[][..], |edge| &edge.points);
        let inner = points
            .get(1..points.len().saturating_sub(1))
            .unwrap_or_default();
        inner.iter().map(|point| [point.x, point.y]).collect()
    };
    let mut states: Vec<Area> = sizes.iter().enumerate().map(area).collect();
    let mut bends: Vec<Vec<Point>> = edges.iter().map(bends).collect();
    if spacing != Spacing::Wide {
        spread_columns(
            &mut states,
            &mut bends,
            if spacing == Spacing::Even {
                LOOP_ROOM
            } else {
                TIGHT_GAP
            },
        );
    }
    (states, bends)
}

/// For each state, the number of arrows on a longest path to it, not counting loops.
fn depths(states: usize, edges: &[Edge]) -> Vec<i32> {
    let mut depths = vec![0; states];
    // A longest way has fewer arrows than there are states, and each round settles one more of them.
    for _ in 0..states {
        for &Edge {
            ends: [from, to], ..
        } in edges
        {
            depths[to] = depths[to].max(depths[from] + i32::from(from != to));
        }
    }
    depths
}

/// Keeps dagre's columns and their order, but spreads each evenly about the middle. Dagre's own heights keep
/// arrows level, which makes a large graph several times as tall as its fullest column.
fn spread_columns(states: &mut [Area], bends: &mut [Vec<Point>], gap: f64) {
    // The picture is flipped if need be, so that the first letter's state lies above the second's.
    let up = if states.len() > 2 && states[1].centre[1] > states[2].centre[1] {
        -1.0
    } else {
        1.0
    };
    for bends in bends.iter_mut() {
        bends.retain(|bend| states.iter().any(|state| state.centre[0] == bend[0]));
    }
    let of_states = states
        .iter_mut()
        .map(|state| (&mut state.centre, state.size[1] + gap));
    let mut items: Vec<(&mut Point, f64)> = of_states
        .chain(
            bends
                .iter_mut()
                .flatten()
                .map(|bend| (bend, PASSING_ARROW_HEIGHT.max(gap / 2.0))),
        )
        .collect();
    items.sort_by(|(a, _), (b, _)| a[0].total_cmp(&b[0]).then(a[1].total_cmp(&b[1])));
    let mut columns: Vec<_> = items.chunk_by_mut(|(a, _), (b, _)| a[0] == b[0]).collect();
    let height =
        |column: &[(&mut Point, f64)]| column.iter().map(|(_, height)| height).sum::<f64>();
    let tallest = columns
        .iter()
        .map(|column| height(column))
        .fold(0.0, f64::max);
    for column in &mut columns {
        let stretch = (tallest / height(column)).min(3.0);
        let mut top = -stretch * height(column) / 2.0;
        for (point, height) in column.iter_mut() {
            point[1] = up * (top + stretch * *height / 2.0);
            top += stretch * *height;
        }
    }
}
