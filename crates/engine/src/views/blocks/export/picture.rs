//! Draws a block reduction.

use super::stages::ExportedDerivation;
use crate::export::svg::*;
use piecewise_input::display::width;

pub fn write(derivation: &ExportedDerivation) -> String {
    let mut canvas = Canvas::default();
    let plain = |text: String| (12 + 9 * text.chars().count(), None, text);
    let indent = 250;
    for (number, stage) in derivation.stages.iter().enumerate() {
        canvas.text(0, "start", r##" fill="#555""##, stage.rule_caption());
        canvas.text(
            indent - 10,
            "end",
            "",
            &format!("{} + {} of", stage.pairs, italic("ρ")),
        );
        let blocks = derivation
            .blocks(number)
            .map(|(name, length, is_replaced)| {
                let length = length.to_string();
                let content = format!(
                    r#"{}<tspan dy="-7" font-size="14">{length}</tspan>"#,
                    letter(name)
                );
                (
                    21 + 11 * width(name) + 8 * length.len(),
                    Some(if is_replaced { RHO_COLOUR } else { "#bbb" }),
                    content,
                )
            });
        canvas.wrapped_cells(
            indent,
            blocks.chain(stage.lengths.is_empty().then(|| plain("ε".into()))),
        );
    }
    if !derivation.terms.is_empty() {
        canvas.text(0, "start", r##" fill="#555""##, "formula");
        canvas.text(
            indent - 10,
            "end",
            "",
            &format!("{} +", &derivation.rho - &derivation.remainder),
        );
        let terms = derivation.marked_terms().map(|(term, is_max)| {
            (
                20 + 10 * term.to_string().len(),
                is_max.then_some(RHO_COLOUR),
                term.to_string(),
            )
        });
        let terms = terms.flat_map(|term| [(8, None, ",".into()), term]).skip(1);
        let ends = [
            format!("{} + max(", derivation.terms.len()),
            format!(") − 3 = {}", derivation.rho),
        ]
        .map(plain);
        canvas.wrapped_cells(
            indent,
            [ends[0].clone()]
                .into_iter()
                .chain(terms)
                .chain([ends[1].clone()]),
        );
    }
    canvas.values(
        &(&derivation.rho + 1u8).to_string(),
        &derivation.rho.to_string(),
    );
    canvas.finish("The block reduction of a word on two letters")
}
