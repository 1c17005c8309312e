//! The nested classes `[u]₀ ⊇ [u]₁ ⊇ …` of one word, as rings.
//!
//! A word is drawn in the last ring that has it. ρ is the first ring in which u is a shortest word, and h the first in
//! which it is alone.

use piecewise_core::Letter;
use piecewise_core::theory::{Measure, normal_form};
use serde::{Deserialize, Serialize};
use unicode_segmentation::UnicodeSegmentation;

use super::members::first_members;
use crate::figures::drawing::{
    Anchor, Area, Colour, Drawing, Fill, Span, TEXT_SIZE, Target, text_width,
};
use crate::query::excerpt::abridged;
use crate::query::{Failure, Job, Query};

const MOST_RINGS: usize = 7;
/// How many of a class's first members are looked at, to find some that the next ring lacks.
const TRIED: usize = 8;
/// In pixels: the picture's width, the thickness of a ring at its top, and its thickness on its other sides.
const WIDTH: f64 = 400.0;
const RING_TOP: f64 = 47.0;
const RING_SIDE: f64 = 7.0;

/// Asks for the nested classes of the one input, among them that of order k.
#[derive(PartialEq, Serialize, Deserialize)]
pub struct NestQuery {
    pub k: u32,
}

#[derive(Serialize, Deserialize)]
pub struct Nest {
    /// The order of each ring, from the outside. Each ring is a target.
    pub orders: Vec<u32>,
    pub drawing: Drawing,
}

pub(super) struct Ring {
    pub order: u32,
    /// The length of its shortest words.
    pub shortest: usize,
    /// Some of its words that the next ring lacks.
    pub members: Vec<Vec<Letter>>,
}

/// All orders up to h if they are few, and otherwise those around ρ, h and k.
fn orders(k: u32, h: u32, rho: u32) -> Vec<u32> {
    let mut orders = Vec::new();
    let preferred = [
        h,
        rho,
        k,
        rho.saturating_sub(1),
        k.saturating_add(1),
        k.saturating_sub(1),
        h - 1,
    ];
    for order in preferred.into_iter().chain(0..=h.min(MOST_RINGS as u32)) {
        if order <= h && orders.len() < MOST_RINGS && !orders.contains(&order) {
            orders.push(order);
        }
    }
    orders.sort_unstable();
    orders
}

pub(super) fn rings(word: &[Letter], size: usize, orders: &[u32]) -> Vec<Ring> {
    let forms: Vec<Vec<Letter>> = orders
        .iter()
        .map(|&order| normal_form(word, order))
        .collect();
    let ring = |(index, (&order, form)): (usize, (&u32, &Vec<Letter>))| {
        let mut members = first_members(form, size, order, TRIED);
        if let Some(&inner) = orders.get(index + 1) {
            members.retain(|member| normal_form(member, inner) != forms[index + 1]);
        }
        Ring {
            order,
            shortest: form.len(),
            members,
        }
    };
    orders.iter().zip(&forms).enumerate().map(ring).collect()
}

impl Query for NestQuery {
    type Answer = Nest;

    fn answer(&self, job: &mut Job) -> Result<Nest, Failure> {
        let (word, survey) = (job.written()?, job.survey()?);
        job.afford(3 * MOST_RINGS * word.letters.len())?;
        let (h, rho) = (survey.value(Measure::H), survey.value(Measure::Rho));
        let orders = orders(self.k, h, rho);
        let height = (RING_TOP + RING_SIDE) * orders.len() as f64;
        let mut drawing = Drawing::new([WIDTH, height]);
        for (depth, ring) in rings(&word.letters, word.alphabet.len(), &orders)
            .iter()
            .enumerate()
        {
            let (side, top) = (
                2.0 + RING_SIDE * depth as f64,
                2.0 + RING_TOP * depth as f64,
            );
            let size = [WIDTH - 2.0 * side, height - top - side];
            let area = Area {
                centre: [WIDTH / 2.0, top + size[1] / 2.0],
                size,
                radius: 10.0,
            };
            let (colour, note) = match ring.order {
                order if order == h => (Colour::H, measure_note('h', h, " is alone")),
                order if order == rho => {
                    (Colour::Rho, measure_note('ρ', rho, " is a shortest word"))
                }
                0 => (Colour::Grey, vec![Span::prose("every word")]),
                _ => (
                    Colour::Grey,
                    vec![Span::prose(format!("shortest length {}", ring.shortest))],
                ),
            };
            let is_measure = colour != Colour::Grey;
            drawing.frame(
                area,
                colour.pen(),
                if is_measure { Fill::Tint } else { Fill::Paper },
            );
            let class = vec![
                Span::prose('['),
                Span::Variable('u'),
                Span::prose(']'),
                Span::Subscript(ring.order.to_string()),
            ];
            drawing.text(
                [side + 9.0, top + 14.0],
                class,
                Colour::Ink,
                Anchor::Start,
                TEXT_SIZE,
            );
            let members = ring
                .members
                .iter()
                .map(|member| shortened(abridged(&word.alphabet, member), size[0] - 50.0));
            let members = fitted(members, size[0] - 30.0, ring.order < h);
            let text_of = |spans: &[Span]| spans.iter().map(Span::text).collect::<String>();
            let label = format!(
                "Order {}, {}: {}",
                ring.order,
                text_of(&note),
                text_of(&members)
            );
            drawing.text(
                [WIDTH - side - 9.0, top + 14.0],
                note,
                colour,
                Anchor::End,
                TEXT_SIZE,
            );
            drawing.text(
                [side + 9.0, top + 35.0],
                members,
                Colour::Ink,
                Anchor::Start,
                TEXT_SIZE,
            );
            drawing.description += &format!("{label}. ");
            drawing.targets.push(Target { area, label });
        }
        Ok(Nest { orders, drawing })
    }
}

fn measure_note(symbol: char, value: u32, fact: &str) -> Vec<Span> {
    vec![
        Span::Variable(symbol),
        Span::prose(format!(" = {value}: ")),
        Span::Variable('u'),
        Span::prose(fact),
    ]
}

/// A word with as much of its middle left out as it takes to fit.
fn shortened(word: String, room: f64) -> Span {
    let letters: Vec<&str> = word.graphemes(true).collect();
    // A word that is abridged already must lose letters next to its gap, or it would claim false neighbours.
    let gap = letters.iter().position(|&letter| letter == "…");
    let ends = |kept: usize| {
        let start = (kept - kept / 3).min(gap.unwrap_or(usize::MAX));
        let end = (letters.len() - kept / 3).max(gap.map_or(0, |gap| gap + 1));
        format!("{}…{}", letters[..start].concat(), letters[end..].concat())
    };
    let forms = [word.clone()]
        .into_iter()
        .chain((0..letters.len()).rev().map(ends));
    let mut forms = forms.map(|form| Span::word(&form));
    forms
        .find(|form| text_width(std::slice::from_ref(form)) <= room)
        .unwrap_or(Span::prose('…'))
}

/// As many words as fit a line, and then dots if the class is infinite.
fn fitted(words: impl Iterator<Item = Span>, room: f64, is_infinite: bool) -> Vec<Span> {
    let mut line = Vec::new();
    for word in words {
        line.extend([word, Span::prose("   ")]);
        if line.len() > 2 && text_width(&line) > room {
            line.truncate(line.len() - 2);
            break;
        }
    }
    line.extend(is_infinite.then(|| Span::prose('…')));
    line
}
