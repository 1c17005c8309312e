//! Writes a language's laid-out automaton as TikZ and SVG, and its results as JSON, for `LanguageExportQuery`.

use piecewise_core::internal::automaton;
use piecewise_core::language::Language;
use serde_json::json;

use super::{latex, svg::escape};
use crate::diagram::{Arrow, Point, RADIUS};
use crate::queries::language::picture::{AutomatonPicture, MarkedPath, PathRole};
use crate::queries::language::samples::Samples;
use crate::queries::language::verdict::{LanguageValues, Verdict};

/// The width of a line of `article`, in points, and the points for a pixel where that is enough.
const LINE_WIDTH: f64 = 340.0;
const SCALE: f64 = 0.7;

/// How an arrow is drawn.
enum Stroke {
    Plain,
    /// It is on a marked path.
    Thick,
    /// It is only on the path of the witness that is outside the language.
    Dashed,
}

fn stroke(picture: &AutomatonPicture, arrow: &Arrow) -> Stroke {
    let has_arrow = |path: &&MarkedPath| arrow.ends.is_some_and(|ends| path.edges.contains(&ends));
    // The inside word's path comes first, so an arrow on both paths is not dashed.
    match picture.paths.iter().find(has_arrow) {
        None => Stroke::Plain,
        Some(path) if path.role == PathRole::Outside => Stroke::Dashed,
        Some(_) => Stroke::Thick,
    }
}

fn caption(picture: &AutomatonPicture) -> String {
    match (picture.is_partial, picture.omits_trap) {
        (true, _) => format!("Part of a minimal automaton of {} states.", picture.states),
        (false, true) => {
            "A minimal automaton. Missing transitions lead to its rejecting sink.".into()
        }
        (false, false) => "A minimal automaton.".into(),
    }
}

/// A comma separates two letters only after one, since no name is empty. Any other is a letter.
fn tikz_label(label: &str) -> String {
    let (sign, mut rest) = match label.strip_prefix("Σ∖") {
        Some(letters) => (r"$\Sigma\setminus{}$", letters),
        None if label == "Σ" => return r"$\Sigma$".into(),
        None => ("", label),
    };
    let mut letters = Vec::new();
    while let Some((end, _)) = rest
        .match_indices(',')
        .find(|&(end, _)| end > 0 && end + 1 < rest.len())
    {
        letters.push(latex::letter(&rest[..end]));
        rest = &rest[end + 1..];
    }
    letters.push(latex::letter(rest));
    sign.to_owned() + &letters.join(r",\,")
}

pub fn tikz(picture: &AutomatonPicture) -> String {
    let scale = SCALE.min(LINE_WIDTH / picture.diagram.size[0]);
    let at = |[x, y]: Point| format!("({x:.1},{:.1})", -y);
    let mut lines = vec![
        format!(r"% {} Needs \usepackage{{tikz}}.", caption(picture)),
        format!(
            r"\begin{{tikzpicture}}[x={SCALE}pt, y={SCALE}pt, scale={:.3}, transform shape, >=stealth]",
            scale / SCALE
        ),
    ];
    for arrow in &picture.diagram.arrows {
        let curve = |points: &[Point]| {
            format!(
                " .. controls {} and {} .. {}",
                at(points[0]),
                at(points[1]),
                at(points[2])
            )
        };
        let curves: String = arrow.points[1..].chunks(3).map(curve).collect();
        let style = match stroke(picture, arrow) {
            Stroke::Dashed => ", very thick, dashed",
            Stroke::Thick => ", very thick",
            Stroke::Plain => "",
        };
        lines.push(match arrow.ends {
            Some(_) => format!(r"  \draw[->{style}] {}{curves};", at(arrow.points[0])),
            None => format!(
                r"  \draw[->] {} -- {};",
                at(arrow.points[0]),
                at(arrow.points[3])
            ),
        });
    }
    for arrow in picture
        .diagram
        .arrows
        .iter()
        .filter(|arrow| arrow.ends.is_some())
    {
        lines.push(format!(
            r"  \node[fill=white, inner sep=1pt] at {} {{{}}};",
            at(arrow.label_centre),
            tikz_label(&arrow.label)
        ));
    }
    for node in &picture.diagram.nodes {
        let (double, size) = (
            if node.is_accepting { ", double" } else { "" },
            2.0 * RADIUS * SCALE,
        );
        lines.push(format!(
            r"  \node[draw, circle, inner sep=0pt, minimum size={size:.0}pt{double}] at {} {{{}}};",
            at(node.centre),
            node.state
        ));
    }
    latex::with_definitions(lines.join("\n") + "\n\\end{tikzpicture}\n")
}

pub fn tikz_document(picture: &AutomatonPicture) -> String {
    latex::document(&format!("\\noindent\n{}", tikz(picture))).replacen(
        "\n",
        "\n\\usepackage{tikz}\n",
        1,
    )
}

pub fn svg(picture: &AutomatonPicture) -> String {
    let [width, height] = picture.diagram.size;
    let mut lines = vec![
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
             viewBox=\"0 0 {width} {height}\" font-size=\"14\" text-anchor=\"middle\">"
        ),
        format!(
            r#"<title>{}</title><rect width="100%" height="100%" fill="white"/>"#,
            caption(picture)
        ),
    ];
    for arrow in &picture.diagram.arrows {
        let (colour, style) = match stroke(picture, arrow) {
            Stroke::Dashed => ("#9c1c3c", r#" stroke-width="2.5" stroke-dasharray="5 3""#),
            Stroke::Thick => ("#1d52ad", r#" stroke-width="2.5""#),
            Stroke::Plain => ("#555", ""),
        };
        lines.push(format!(
            r#"<path d="{}" fill="none" stroke="{colour}"{style}/>"#,
            arrow.line()
        ));
        lines.push(format!(r#"<path d="{}" fill="{colour}"/>"#, arrow.head()));
    }
    for Arrow {
        label,
        label_centre: [x, y],
        ..
    } in &picture.diagram.arrows
    {
        let halo = r#"stroke="white" stroke-width="7" paint-order="stroke""#;
        lines.push(format!(
            r#"<text x="{x:.0}" y="{y:.0}" dy="4" font-family="monospace" {halo}>{}</text>"#,
            escape(label)
        ));
    }
    for node in &picture.diagram.nodes {
        let [x, y] = node.centre;
        for radius in [RADIUS, RADIUS - 3.0]
            .iter()
            .take(1 + usize::from(node.is_accepting))
        {
            lines.push(format!(
                r#"<circle cx="{x:.0}" cy="{y:.0}" r="{radius}" fill="white" stroke="black"/>"#
            ));
        }
        lines.push(format!(
            r#"<text x="{x:.0}" y="{y:.0}" dy="5" font-family="serif">{}</text>"#,
            node.state
        ));
    }
    lines.join("\n") + "\n</svg>\n"
}

pub fn json(language: &Language, verdict: &Verdict, samples: &Samples) -> String {
    let dfa = automaton(language);
    let (h, rho, bounds) = match verdict.values {
        LanguageValues::Exact { h, rho } => (json!(h), json!(rho), None),
        LanguageValues::Infinite(_) => (json!("inf"), json!("inf"), None),
        LanguageValues::Bounded { h, rho, most, .. } => (
            json!(null),
            json!(null),
            Some(json!({ "h": [h, most], "rho": [rho, most] })),
        ),
    };
    let witness = verdict.pair.as_ref().map(
        |pair| json!({ "in": pair.words[0].whole, "out": pair.words[1].whole, "k": pair.order }),
    );
    json!({
        "piecewise_testable": !matches!(verdict.values, LanguageValues::Infinite(_)),
        "h": h,
        "rho": rho,
        "bounds": bounds,
        "witness": witness,
        "members": samples.members.whole_words(),
        "others": samples.others.whole_words(),
        "alphabet": language.alphabet().names(),
        "transitions": dfa.states().map(|state| dfa.row(state)).collect::<Vec<_>>(),
        "accepting": dfa.states().filter(|&state| dfa.is_accepting(state)).collect::<Vec<_>>(),
    })
    .to_string()
}
