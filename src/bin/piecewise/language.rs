//! `piecewise language`: reads an expression or an automaton, and prints whether its language is piecewise
//! testable, with h, ρ, the witnesses and a formula.

use piecewise_engine::views::language::doubt::Doubt;
use std::io::{self, Write};

use piecewise_core::internal::Plus;
use piecewise_engine::screen::ALPHABET;
use piecewise_engine::screen::Action;
use piecewise_engine::views::language::export::LanguageExportQuery;
use piecewise_engine::views::language::formula::{
    Closure, FormulaAnswer, FormulaQuery, ShownClosure, no_formula,
};
use piecewise_engine::views::language::samples::{FirstWordsQuery, Sample, Samples};
use piecewise_engine::views::language::source::{LanguageDescription, LanguageOptions};
use piecewise_engine::views::language::state::{
    EXPRESSION, LABELS, LanguageAction, LanguageState, PLUSES, SOURCES,
};
use piecewise_engine::views::language::verdict::{LanguageValues, Reason, Verdict};
use piecewise_input::files::att::Labels;
use piecewise_input::recognition::{Context, Wanted};

use piecewise_engine::screen::PageAction;
use piecewise_engine::state::Event;
use piecewise_engine::views::View;

use crate::arguments::{self, OutputFormat};
use crate::ends;
use crate::input::{self, Origin};
use crate::invocation::{CommandError, Invocation, located};
use crate::terminal::{self, note, warn, word};

pub fn run(
    invocation: &mut Invocation,
    given: &arguments::LanguageArguments,
) -> Result<(), CommandError> {
    let context = Context {
        alphabet: &given.alphabet,
        ..Context::new(Wanted::Language)
    };
    let origin = Origin::new(given.expression.as_deref(), given.file.as_deref());
    let (name, content) = input::read(origin, "the expression", context, given.readings)?;
    invocation.show(View::Language);
    invocation.act(PageAction::Import(EXPRESSION, content, Default::default()));
    invocation.act(Action::Replace(ALPHABET, given.alphabet.as_str().into()));
    invocation.act(Action::SetOrder(given.k));
    ends::apply_flags(invocation, given, &name)?;
    let source = chosen(
        given,
        invocation.state.screen_of::<LanguageState>().own.source,
    );
    invocation.act(Event::own::<LanguageState>(LanguageAction::ReadAs(source)));

    let description = invocation
        .ask(&SOURCES, &source)?
        .map_err(|fault| located(&name, &fault))?;
    let is_settled = given.plus.is_some() || given.labels.is_some();
    doubt(&description, source)
        .filter(|_| !is_settled)
        .inspect(|doubt| note(doubt));
    description
        .odd_signs_warning()
        .inspect(|warning| warn(warning));
    let decide = invocation
        .state
        .screen_of::<LanguageState>()
        .own
        .decide(invocation.common());
    invocation.finish(|invocation| match invocation.format {
        OutputFormat::Text => {
            let samples = invocation.ask(&SOURCES, &FirstWordsQuery(source))?;
            let verdict = report(&description, &samples, &invocation.ask(&SOURCES, &decide)?);
            // The verdict does not wait for the formula, whose search may be long.
            writeln!(io::stdout(), "{verdict}")?;
            let found = invocation.ask(
                &SOURCES,
                &FormulaQuery {
                    source,
                    tried: String::new(),
                },
            )?;
            Ok(found.as_ref().map_or(String::new(), formula_report))
        }
        _ => invocation.export(&SOURCES, |format| LanguageExportQuery {
            decide,
            format,
            is_formula: false,
        }),
    })
}

fn chosen(given: &arguments::LanguageArguments, likely: LanguageOptions) -> LanguageOptions {
    LanguageOptions {
        plus: match given.plus {
            Some(arguments::Plus::Union) => Plus::Union,
            Some(arguments::Plus::Repeat) => Plus::Repetition,
            None => likely.plus,
        },
        labels: match given.labels {
            Some(arguments::Labels::Letters) => Labels::Letters,
            Some(arguments::Labels::Words) => Labels::Words,
            Some(arguments::Labels::Numbers) => Labels::Numbers,
            Some(arguments::Labels::Choices) => Labels::Choices,
            Some(arguments::Labels::Signs) => Labels::Signs,
            None => likely.labels,
        },
    }
}

/// Says how the text was read, and which flag reads it the other way.
fn doubt(description: &LanguageDescription, source: LanguageOptions) -> Option<String> {
    let Doubt {
        remark,
        offer,
        other,
    } = description.doubt(source)?;
    let flag = match other.plus == source.plus {
        true => format!(
            "--labels {}",
            LABELS.iter().find(|choice| choice.1 == other.labels)?.0
        ),
        false => format!(
            "--plus {}",
            PLUSES.iter().find(|choice| choice.1 == other.plus)?.0
        ),
    };
    Some(format!("{remark} {offer}: pass {flag}."))
}

fn listed(sample: &Sample) -> String {
    let words = sample.words.iter().map(|each| word(&each.abridged));
    let words: Vec<String> = words.chain(sample.has_more.then(|| "…".into())).collect();
    if words.is_empty() {
        "no word".into()
    } else {
        words.join(", ")
    }
}

fn report(description: &LanguageDescription, samples: &Samples, verdict: &Verdict) -> String {
    let mut lines = vec![match &verdict.values {
        LanguageValues::Exact { h, rho } => format!(
            "{}: piecewise testable",
            terminal::values(&h.to_string(), &rho.to_string())
        ),
        LanguageValues::Bounded {
            h,
            rho,
            most,
            limit,
        } => {
            format!(
                "{h} ≤ h ≤ {most}, ρ ≥ {rho}: piecewise testable\nThe search stopped at \
                 its limit of {limit}."
            )
        }
        LanguageValues::Infinite(reason) => {
            let (pattern, state) = match reason {
                Reason::Cycle { state, .. } => ("cycle", state),
                Reason::Fork { state, .. } => ("fork", state),
            };
            format!(
                "{}: not piecewise testable, with a {pattern} at state {state}",
                terminal::values("∞", "∞")
            )
        }
    }];
    let letters: Vec<String> = description.alphabet.iter().map(|name| word(name)).collect();
    let more = if description.letters > letters.len() {
        ", …"
    } else {
        ""
    };
    lines.push(format!(
        "Alphabet {{{}{more}}}; states of the minimal automaton: {}",
        letters.join(", "),
        description.states
    ));
    lines.push(format!(
        "In L: {}\nNot in L: {}",
        listed(&samples.members),
        listed(&samples.others)
    ));
    if let Some(pair) = &verdict.pair {
        let [inside, outside] = pair.words.each_ref().map(|witness| word(&witness.spelt));
        lines.push(format!(
            "Congruent at order {}:\n  in L      {inside}\n  not in L  {outside}",
            pair.order
        ));
    }
    lines.join("\n")
}

fn formula_report(found: &FormulaAnswer) -> String {
    let formula = found
        .formula
        .as_ref()
        .map_or_else(no_formula, |formula| format!("L = {}", formula.copied));
    let Some(ShownClosure { closure, words }) = &found.closure else {
        return formula;
    };
    // Scripts read this output, so its wording does not follow the page's.
    let class = match closure {
        Closure::Subwords => {
            "Closed under subwords (strictly piecewise). Minimal forbidden subwords:"
        }
        Closure::Superwords => "Closed under superwords (a shuffle ideal). Minimal members:",
    };
    let listed = words
        .as_ref()
        .map_or("too many to list".into(), |(words, count)| {
            let more = (*count > words.len()).then(|| format!("… ({count} in all)"));
            words
                .iter()
                .map(|each| word(each))
                .chain(more)
                .collect::<Vec<_>>()
                .join(", ")
        });
    format!("{formula}\n{class} {listed}")
}
