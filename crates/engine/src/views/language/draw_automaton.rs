//! The picture of a minimal automaton as a [`Drawing`], for the page and the exports.

use piecewise_core::theory::Measure;

use super::picture::{AutomatonPicture, MarkedPath, PathRole};
use crate::figures::drawing::{Anchor, Area, Colour, Drawing, Fill, Span, TEXT_SIZE};

impl AutomatonPicture {
    /// The paths are marked in the colour of a measure, or not at all.
    pub fn drawing(&self, measure: Option<Measure>) -> Drawing {
        let paths = if measure.is_some() {
            &self.paths[..]
        } else {
            &[]
        };
        let pen = |path: Option<&MarkedPath>| match (path?.role, measure?) {
            (PathRole::Outside, _) => Some(Colour::Alert.bold().dashed(true)),
            (_, Measure::H) => Some(Colour::H.bold()),
            (_, Measure::Rho) => Some(Colour::Rho.bold()),
        };
        let mut drawing = Drawing::new(self.diagram.size);
        let mut facts = Vec::new();
        if self.drawn[0].0 == 0 {
            drawing.arrow(self.diagram.start_arrow(), Colour::Grey.pen());
        }
        for arrow in &self.diagram.arrows {
            let ends @ [from, to] = arrow.ends.map(|end| self.drawn[end].0);
            let marked = pen(paths.iter().find(|path| path.edges.contains(&ends)));
            drawing.arrow(arrow.points.clone(), marked.unwrap_or(Colour::Grey.pen()));
            drawing.label(arrow.label_centre, arrow.label.clone(), Colour::Ink);
            facts.push(format!(
                "{from} to {to} on {}",
                arrow.label.iter().map(Span::text).collect::<String>()
            ));
        }
        for (&area, &(state, is_accepting)) in self.diagram.states.iter().zip(&self.drawn) {
            let marked = pen(paths.iter().find(|path| path.end == state));
            let colour = marked.map_or(Colour::Ink, |pen| pen.colour);
            drawing.frame(
                area,
                colour.pen(),
                marked.map_or(Fill::Paper, |_| Fill::Tint),
            );
            if is_accepting {
                drawing.frame(
                    Area::rounded(area.centre, area.size.map(|side| side - 7.0)),
                    colour.pen(),
                    Fill::None,
                );
                facts.push(format!("{state} accepts"));
            }
            let size = if state > 99 { 10.0 } else { TEXT_SIZE };
            drawing.text(
                area.centre,
                vec![Span::prose(state)],
                Colour::Ink,
                Anchor::Middle,
                size,
            );
        }
        drawing.description = facts.join("; ");
        drawing
    }
}
