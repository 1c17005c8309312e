//! The `list` view: what are the values for many words at once?

mod table;

use yew::prelude::*;

use super::answer::{use_answer, use_errand};
use super::callback::Setter;
use super::components::inputs::{checkbox, number_input, select};
use super::components::{Example, WordField, answered, examples, notice, part, spoken, trouble};
use super::prose::{aside, counted, element, group, number, paragraph};
use super::store::{Store, StoreProps};
use super::tools::export::{deliver, outcome};
use crate::files::list::{Choices, Layout};
use crate::shown::export::Format;
use crate::shown::list::{Arrangement, Download, Listing, Pick, Tabulate};
use crate::state::{Action, Field, View};

const EXAMPLES: &[Example] = &[
    ("classes of order 2", "words=aabb%0Aabab%0Aabba%0Abaab%0Ababa%0Abbaa%0Aababab&k=2"),
    ("growing powers", "words=(abc)^1%0A(abc)^10%0A(abc)^100%0A(abc)^1000000000000"),
];

#[component]
pub fn ListView(StoreProps { store }: &StoreProps) -> Html {
    let inputs = || store.inputs(&[Field::List]);
    let arrangement =
        Arrangement { choices: store.choices, k: store.k, sort: store.sort, descending: store.descending };
    let answer = use_answer(inputs(), Tabulate { arrangement, page: store.page.unwrap_or(0) as usize });
    let report = use_state(|| "");
    let download = use_errand::<Download>(inputs(), deliver("piecewise-list", report.callback()));
    let pick = use_errand::<Pick>(
        inputs(),
        store.send.reform(|text: std::rc::Rc<String>| Action::Visit(View::Word, text.into())),
    );

    let save = |id: &'static str, label: &'static str, format: Format| {
        html! { <button type="button" data-testid={id} onclick={download.ask.reform(move |_| Download { arrangement, format })}>{ label }</button> }
    };
    let set_order = store.send.reform(|k: Option<u64>| Action::Order(k.and_then(|k| k.try_into().ok())));
    let controls = [
        number_input(say!("Group by $∼_k$ with $k$ ="), store.k.map(u64::from), set_order),
        save("list-csv", "Download CSV", Format::Csv),
        save("list-json", "Download JSON", Format::Json),
        outcome(*report),
    ];
    let results = answered(&answer, |listing| {
        let rows =
            table::table(store, listing, pick.ask.reform(move |index| Pick { choices: arrangement.choices, index }));
        let about = aside("Click a heading to sort, or a word to explore it.".into());
        let parts = (listing.count > 0).then(|| {
            [
                part(say!("The spread of $h$"), aside("How many words have each value.".into()), histogram(listing)),
                part(summary(listing).into(), about, rows),
            ]
        });
        group(
            "",
            [listing.layout.as_ref().map_or(Html::default(), |layout| columns(store, layout)), faults(listing)]
                .into_iter()
                .chain(parts.into_iter().flatten()),
        )
    });
    let field = html! { <WordField store={store.clone()} field={Field::List} /> };
    let errand_trouble = if answer.status.is_refused() { Html::default() } else { trouble(&download.status) };
    let said = spoken(answer.latest.as_deref().map(summary));
    group("", [field, examples(store, EXAMPLES), group("buttons", controls), errand_trouble, results, said])
}

fn summary(listing: &Listing) -> String {
    let classes = listing.classes.map_or(String::new(), |(classes, without)| {
        let rest = if without > 0 { format!(", and {} too long to place", number(without)) } else { String::new() };
        format!(" in {} {}{rest}", number(classes), if classes == 1 { "class" } else { "classes" })
    });
    counted(listing.count, "word") + &classes
}

/// How a table was read, with the means to say otherwise.
fn columns(store: &Store, layout: &Layout) -> Html {
    if layout.samples.is_empty() {
        return Html::default();
    }
    let choices = store.choices;
    let names = layout.samples.iter().enumerate().map(|(index, sample)| format!("Column {}: {sample}", index + 1));
    let choose = store.send.reform(move |column: usize| {
        Action::Tabulate(Choices { column: Some(column).filter(|&column| column > 0), ..choices })
    });
    let question = if layout.column.is_some() { "The words are in" } else { "Which column has the words?" };
    let controls = [
        select(
            question.into(),
            ["Choose…".into()].into_iter().chain(names).collect(),
            layout.column.unwrap_or(0),
            choose,
        ),
        checkbox(
            "The first row is a header",
            layout.header,
            store.send.reform(move |header| Action::Tabulate(Choices { header: Some(header), ..choices })),
        ),
    ];
    group(if layout.column.is_some() { "buttons" } else { "buttons callout" }, controls)
}

fn faults(listing: &Listing) -> Html {
    if listing.fault_count == 0 {
        return Html::default();
    }
    let more = listing.fault_count - listing.faults.len();
    let lines = listing.faults.iter().cloned().chain((more > 0).then(|| format!("… and {} more.", number(more))));
    let heading =
        paragraph(format!("{} could not be read. The others are kept.", counted(listing.fault_count, "row")).into());
    notice(
        group("", [heading, element("ul", "", lines.map(|line| element("li", "", line.into())).collect())]),
        true,
        None,
    )
}

fn histogram(listing: &Listing) -> Html {
    let tallest = listing.histogram.iter().map(|bar| bar.1).max().unwrap_or(1);
    let bar = |([least, most], count): &([String; 2], usize)| {
        let label =
            if least == most { say!("$h = {}$", number(least)) } else { say!("{} to {}", number(least), number(most)) };
        html! { <li><span>{ label }</span><span><i style={format!("width:{}%", (100 * count).div_ceil(tallest) * 85 / 100)} />{ number(count) }</span></li> }
    };
    element("ul", "histogram for-h", listing.histogram.iter().map(bar).collect())
}
