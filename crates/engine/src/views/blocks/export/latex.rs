//! Writes a block reduction as a chain of equations in LaTeX.

use super::stages::ExportedDerivation;
use crate::export::latex::{Legend, with_definitions};
use crate::query::excerpt::joined;

pub fn write(derivation: &ExportedDerivation) -> String {
    let legend = Legend::new(&derivation.letters);
    let mut latex = String::from("\\begin{flushleft}\n");
    for (number, stage) in derivation.stages.iter().enumerate() {
        let block = |(name, length, is_replaced): (&str, _, bool)| {
            let block = format!(r"\mbox{{{}}}^{{{length}}}", legend.letter(name));
            if is_replaced {
                format!(r"\underline{{{block}}}")
            } else {
                block
            }
        };
        let blocks = joined(derivation.blocks(number).map(block), r"\allowbreak ");
        let blocks = if blocks.is_empty() {
            r"\varepsilon"
        } else {
            &blocks
        };
        let (lead, added) = (
            if number == 0 {
                r"\rho(u)"
            } else {
                r"\phantom{\rho(u)}"
            },
            Some(stage.pairs).filter(|&pairs| pairs > 0),
        );
        let added = added.map_or(String::new(), |pairs| format!("{pairs}+"));
        latex += &format!(
            "${lead}={added}\\rho({blocks})$\\quad{{\\small({})}}\\\\[1ex]\n",
            stage.rule_caption()
        );
    }
    let term = |(term, is_max): (_, bool)| {
        if is_max {
            format!(r"\fbox{{${term}$}}")
        } else {
            format!("{term}")
        }
    };
    let terms = joined(derivation.marked_terms().map(term), r",\allowbreak ");
    let rest = if terms.is_empty() {
        derivation.remainder.to_string()
    } else {
        format!(r"({}+\max({terms})-3)", derivation.terms.len())
    };
    let (rho, added) = (&derivation.rho, &derivation.rho - &derivation.remainder);
    latex += &format!(
        "$\\phantom{{\\rho(u)}}={added}+{rest}={rho}$\\\\[1ex]\n$h(u)=\\rho(u)+1={}$\n\\end{{flushleft}}\n",
        rho + 1u8
    );
    with_definitions(latex + &legend.lines())
}
