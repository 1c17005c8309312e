//! Classes of ∼ₖ laid out as an automaton, and drawn with a word's path highlighted.
//!
//! The map of all classes depends on the alphabet and k alone, so it has a query of its own, which typing seldom
//! asks again. `walk` makes the map of one word's path where all classes would be too many.

use piecewise_core::Letter;
use piecewise_core::internal::ClassAutomaton;
use serde::{Deserialize, Serialize};

use crate::figures::diagram::{ARROW_COST, Diagram, Edge, Spacing, letters_label};
use crate::figures::drawing::{
    Anchor, Colour, Drawing, Fill, Point, Span, TEXT_SIZE, Target, text_width,
};
use crate::query::{Failure, Job, Query};
use piecewise_input::display::{GAP, clip, width};

/// The most classes that are legible in one picture: two letters have 68 at k = 3.
const MOST_CLASSES: usize = 68;
/// The most arrows that can have labels. Beyond that, two letters are told apart by a solid and a dashed line.
const MOST_LABELLED: usize = 32;
/// The most letters of a normal form, which bounds the picture's width.
const LONGEST_FORM: usize = 7;
/// The most characters in the name of a class.
const LONGEST_NAME: usize = 9;
/// The size of a name in a tight map.
const TIGHT_TEXT_SIZE: f64 = 15.0;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct ClassMap {
    pub diagram: Diagram,
    /// Each class's normal form, abridged.
    pub names: Vec<String>,
    /// Arrows have no labels: those of the second letter are dashed, and only the path's loops are drawn.
    pub is_tight: bool,
    /// The first class is that of the empty word.
    pub has_start: bool,
}

/// How a word goes through a map.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Path {
    /// The arrows that it has taken so far, without repeats.
    pub taken: Vec<[usize; 2]>,
    pub here: usize,
}

/// The automaton of ∼ₖ, if it is small enough to draw.
pub(super) fn legible_classes(letters: usize, k: u32) -> Option<ClassAutomaton> {
    if letters > MOST_LABELLED {
        return None;
    }
    let classes = ClassAutomaton::new(letters, k, MOST_CLASSES)?;
    let is_narrow = classes.forms.iter().all(|form| form.len() <= LONGEST_FORM);
    (is_narrow && (letters == 2 || classes.moves() <= MOST_LABELLED)).then_some(classes)
}

/// A normal form as the name of its class: whole, or its two ends.
pub(super) fn class_name(names: &[String], form: &[Letter]) -> String {
    let spelt = |letters: &[Letter]| {
        let names: Vec<String> = letters
            .iter()
            .map(|&a| clip(&names[usize::from(a)], 4))
            .collect();
        let is_spaced = names.iter().any(|name| width(name) > 1);
        names.join(&is_spaced.then_some(GAP).into_iter().collect::<String>())
    };
    match form.len() {
        ..=LONGEST_NAME => spelt(form),
        length => format!("{}…{}", spelt(&form[..3]), spelt(&form[length - 5..])),
    }
}

pub(super) fn state_size(name: &str, spacing: Spacing) -> Point {
    let width = text_width(&[Span::word(name)]);
    match spacing {
        Spacing::Wide | Spacing::Even => [(width + 14.0).max(26.0), 26.0],
        Spacing::Tight => [width * TIGHT_TEXT_SIZE / TEXT_SIZE + 9.0, 16.0],
    }
}

/// One edge for each class that some letters lead to.
pub(super) fn edges_from(class: usize, next: &[Option<usize>], names: &[String]) -> Vec<Edge> {
    let mut targets: Vec<usize> = next.iter().flatten().copied().collect();
    targets.sort_unstable();
    targets.dedup();
    let edge = |to: usize| {
        let letters = (0..=Letter::MAX)
            .zip(next)
            .filter(|(_, target)| **target == Some(to));
        let letters: Vec<Letter> = letters.map(|(letter, _)| letter).collect();
        Edge {
            ends: [class, to],
            label: letters_label(names, &letters),
        }
    };
    targets.into_iter().map(edge).collect()
}

/// Asks for the map of all classes on these letters. It takes no inputs.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct WholeMapQuery {
    pub letters: Vec<String>,
    pub k: u32,
}

cache_key!(WholeMapKey(WholeMapQuery) => ClassMap);

impl Query for WholeMapQuery {
    type Answer = ClassMap;

    fn answer(&self, job: &mut Job) -> Result<ClassMap, Failure> {
        let map = job.cached(WholeMapKey(self.clone()), |job| {
            let classes = legible_classes(self.letters.len(), self.k).ok_or(Failure::Unreadable)?;
            job.afford(ARROW_COST * classes.moves())?;
            let is_tight = classes.moves() > MOST_LABELLED;
            let spacing = if is_tight {
                Spacing::Tight
            } else {
                Spacing::Even
            };
            let names: Vec<String> = classes
                .forms
                .iter()
                .map(|form| class_name(&self.letters, form))
                .collect();
            let sizes: Vec<Point> = names.iter().map(|name| state_size(name, spacing)).collect();
            let edges = classes
                .next
                .iter()
                .enumerate()
                .flat_map(|(class, row)| match spacing {
                    Spacing::Wide | Spacing::Even => edges_from(
                        class,
                        &row.iter().copied().map(Some).collect::<Vec<_>>(),
                        &self.letters,
                    ),
                    Spacing::Tight => row
                        .iter()
                        .map(|&to| Edge {
                            ends: [class, to],
                            label: Vec::new(),
                        })
                        .collect(),
                });
            let diagram = Diagram::layered(&sizes, edges.collect(), spacing);
            Ok(ClassMap {
                diagram,
                names,
                is_tight,
                has_start: true,
            })
        })?;
        Ok((*map).clone())
    }
}

impl ClassMap {
    /// Draws the map and then the path over it. The map's shapes thus keep their indices while the user types, and the
    /// page need not redraw them.
    pub fn drawing(&self, path: &Path) -> Drawing {
        let Self {
            diagram,
            names,
            is_tight,
            ..
        } = self;
        let mut drawing = Drawing::new(diagram.size);
        // A tight map has one arrow for each class and each of its two letters, in that order.
        let is_dashed = |index: usize| *is_tight && index % 2 == 1;
        let size = if *is_tight {
            TIGHT_TEXT_SIZE
        } else {
            TEXT_SIZE
        };
        let name = |class: usize| Span::word(&names[class]);
        let draw_class = |drawing: &mut Drawing, class: usize, colour: Colour, fill: Fill| {
            drawing.frame(diagram.states[class], colour.pen(), fill);
            drawing.text(
                diagram.states[class].centre,
                vec![name(class)],
                Colour::Ink,
                Anchor::Middle,
                size,
            );
        };
        if self.has_start {
            drawing.arrow(diagram.start_arrow(), Colour::Ink.bold());
        }
        for (index, arrow) in diagram.arrows.iter().enumerate() {
            if !is_tight || arrow.ends[0] != arrow.ends[1] {
                drawing.arrow(
                    arrow.points.clone(),
                    Colour::Grey.pen().dashed(is_dashed(index)),
                );
            }
            if !is_tight {
                drawing.label(arrow.label_centre, arrow.label.clone(), Colour::Grey);
            }
        }
        for (class, &area) in diagram.states.iter().enumerate() {
            draw_class(&mut drawing, class, Colour::Grey, Fill::Paper);
            drawing.targets.push(Target {
                area,
                label: format!("The class of {}", name(class).text()),
            });
        }

        let mut steps = Vec::new();
        for &ends @ [from, to] in &path.taken {
            let Some(index) = diagram.arrows.iter().position(|arrow| arrow.ends == ends) else {
                continue;
            };
            let colour = if from == to { Colour::Rho } else { Colour::Ink };
            let arrow = &diagram.arrows[index];
            drawing.arrow(
                arrow.points.clone(),
                colour.bold().dashed(is_dashed(index) && from != to),
            );
            drawing.label(arrow.label_centre, arrow.label.clone(), colour);
            draw_class(&mut drawing, from, Colour::Ink, Fill::Highlight);
            steps.push(match from == to {
                true => "round its loop".to_owned(),
                false => format!("from {} to {}", name(from).text(), name(to).text()),
            });
        }
        draw_class(&mut drawing, path.here, Colour::Ink, Fill::Highlight);
        steps.push(format!("and is in the class of {}", name(path.here).text()));
        drawing.description = format!(
            "{} classes are drawn. The word goes {}.",
            names.len(),
            steps.join(", ")
        );
        drawing
    }
}
