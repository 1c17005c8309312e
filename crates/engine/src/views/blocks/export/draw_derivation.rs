//! Draws a block reduction: a line for each stage, with the blocks that the next step replaces marked.

use piecewise_input::display::width;

use super::stages::ExportedDerivation;
use crate::figures::cells::{CellLayout, FONT_SIZE, LINE_HEIGHT};
use crate::figures::drawing::{Anchor, Colour, Drawing, Span};

/// The room for a line's caption and for what stands before its blocks, in pixels.
const INDENT: usize = 250;

fn start_line(layout: &mut CellLayout, caption: &str, lead: Vec<Span>) {
    let (at, caption) = ([0, LINE_HEIGHT / 2], vec![Span::prose(caption)]);
    layout.styled(at, Anchor::Start, Colour::Grey, FONT_SIZE, caption);
    layout.text(INDENT - 10, Anchor::End, lead);
}

/// Texts with their widths, and whether each is marked.
fn draw_texts(layout: &mut CellLayout, texts: Vec<(usize, (String, bool))>) {
    layout.wrap(INDENT, texts, |layout, x, width, (text, is_marked)| {
        let mark = is_marked.then_some(Colour::Rho);
        layout.cell(x, width, mark, vec![Span::prose(text)]);
    });
}

pub fn draw(derivation: &ExportedDerivation) -> Drawing {
    let (mut layout, rho) = (CellLayout::default(), &derivation.rho);
    let plain = |text: String| (12 + 9 * text.chars().count(), (text, false));
    for (number, stage) in derivation.stages.iter().enumerate() {
        let added = Span::prose(format!("{} + ", stage.pairs));
        let lead = vec![added, Span::Variable('ρ'), Span::prose(" of")];
        start_line(&mut layout, stage.rule_caption(), lead);
        if stage.lengths.is_empty() {
            draw_texts(&mut layout, vec![plain("ε".into())]);
            continue;
        }
        let blocks = derivation
            .blocks(number)
            .map(|(name, length, is_replaced)| {
                let (length, colour) = (
                    length.to_string(),
                    if is_replaced {
                        Colour::Rho
                    } else {
                        Colour::Grey
                    },
                );
                (
                    21 + 11 * width(name) + 8 * length.len(),
                    (name, length, colour),
                )
            });
        layout.wrap(INDENT, blocks, |layout, x, room, (name, length, colour)| {
            let (at, length) = ([x + 11 + 11 * width(name), 11], vec![Span::prose(length)]);
            layout.frame(x, room, colour);
            layout.text(at[0], Anchor::End, vec![Span::word(name)]);
            layout.styled(at, Anchor::Start, Colour::Ink, 14.0, length);
        });
    }
    if !derivation.terms.is_empty() {
        let added = Span::prose(format!("{} +", rho - &derivation.remainder));
        start_line(&mut layout, "formula", vec![added]);
        let mut texts = vec![plain(format!("{} + max(", derivation.terms.len()))];
        for (term, is_max) in derivation.marked_terms() {
            let term = term.to_string();
            texts.extend([
                (20 + 10 * term.len(), (term, is_max)),
                (8, (",".into(), false)),
            ]);
        }
        texts.pop();
        texts.push(plain(format!(") − 3 = {rho}")));
        draw_texts(&mut layout, texts);
    }
    let values = [(rho + 1u8).to_string(), rho.to_string()];
    layout.finish("The block reduction of a word on two letters", values)
}
