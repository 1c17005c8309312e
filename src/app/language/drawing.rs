//! Draws an automaton as SVG, from the layout that the engine made, and colours the marked paths.

use piecewise_engine::diagram::{Arrow, Diagram, Node, RADIUS};
use piecewise_engine::queries::language::picture::{MarkedPath, PathRole};
use yew::prelude::*;

pub fn class(role: PathRole) -> &'static str {
    match role {
        PathRole::Outside => "outside",
        PathRole::Inside | PathRole::Cycle | PathRole::Fork | PathRole::Tried => "followed",
    }
}

pub fn drawing(diagram: &Diagram, paths: &[MarkedPath]) -> Html {
    let [width, height] = diagram.size;
    let marked = |arrow: &Arrow| {
        let is_on = |path: &&MarkedPath| arrow.ends.is_some_and(|ends| path.edges.contains(&ends));
        paths.iter().find(is_on).map(|path| class(path.role))
    };
    let moves = diagram.arrows.iter().filter_map(|arrow| {
        let [from, to] = arrow.ends?;
        Some(format!("{from} to {to} on {}", arrow.label))
    });
    let accepting = diagram
        .nodes
        .iter()
        .filter(|node| node.is_accepting)
        .map(|node| format!("{} accepts", node.state));
    html! {
        <svg
            class="diagram"
            role="img"
            translate="no"
            aria-label={moves.chain(accepting).collect::<Vec<_>>().join("; ")}
            viewBox={format!("0 0 {width} {height}")}
            style={format!("--width:{width};--height:{height}")}
        >
            for arrow in &diagram.arrows {
                <g class={classes!("arrow", marked(arrow))}>
                    <path d={arrow.line()} />
                    <path class="head" d={arrow.head()} />
                </g>
            }
            for arrow in &diagram.arrows {
                <text
                    class={classes!("letters", marked(arrow))}
                    transform={moved(arrow.label_centre)}
                >
                    { &arrow.label }
                </text>
            }
            { for diagram.nodes.iter().map(|node| state(node, paths)) }
        </svg>
    }
}

fn moved([x, y]: [f64; 2]) -> String {
    format!("translate({x:.0} {y:.0})")
}

fn state(node: &Node, paths: &[MarkedPath]) -> Html {
    let ending = paths.iter().find(|path| path.end == node.state);
    html! {
        <g
            class={classes!("state", ending.map(|path| class(path.role)), (node.state > 99).then_some("high"))}
            transform={moved(node.centre)}
        >
            <circle r={RADIUS.to_string()} />
            if node.is_accepting {
                <circle r={(RADIUS - 3.5).to_string()} />
            }
            <text>
                { node.state }
            </text>
        </g>
    }
}
