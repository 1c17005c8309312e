//! The `list` view: what are the values for many words at once?

mod histogram;
mod layout;
mod table;

use std::rc::Rc;

use piecewise_engine::queries::export::ExportFormat;
use piecewise_engine::queries::list::{
    Arrangement, ListExportQuery, ListPage, ListPageQuery, RowTextQuery,
};
use piecewise_engine::state::list::{ListState, WORDS};
use piecewise_engine::state::{Action, U};
use piecewise_engine::text::Text;
use yew::prelude::*;

use super::answer::{use_answer, use_on_demand};
use super::callback::Filter;
use super::components::inputs::number_input;
use super::components::{WordField, answered, failure_notice, spoken};
use super::prose::{alphabet, counted, number};
use super::store::{Store, StoreProps};
use super::tools::{Example, InputRow, use_delivery};
use histogram::histogram;
use table::table;

const EXAMPLES: &[Example] = &[
    (
        "classes of order 2",
        "words=aabb%0Aabab%0Aabba%0Abaab%0Ababa%0Abbaa%0Aababab&k=2",
    ),
    (
        "growing powers",
        "words=(abc)^1%0A(abc)^10%0A(abc)^100%0A(abc)^1000000000000",
    ),
];
const HINT: &str = "One word a line, or a table from a spreadsheet";

fn arrangement(store: &Store) -> Arrangement {
    let ListState {
        choices,
        sort,
        descending,
    } = store.views.list;
    Arrangement {
        choices,
        k: store.subject.k,
        sort,
        descending,
    }
}

#[component]
pub fn ListView(StoreProps { store }: &StoreProps) -> Html {
    let arrangement = arrangement(store);
    let page = store.position.page.unwrap_or(0) as usize;
    let answer = use_answer(store.inputs(&[WORDS]), ListPageQuery { arrangement, page });
    let readings = store.text(WORDS).readings().of_row();
    let open_word =
        store.on(move |text: Rc<String>| Action::Import(U, Text::from(text).with(readings)));
    let row_text = use_on_demand::<RowTextQuery>(store.inputs(&[WORDS]), open_word);

    // The rows of an earlier list would point to other words.
    let (is_current, choices) = (answer.status.current, arrangement.choices);
    let open = row_text
        .ask
        .when(move |index| is_current.then_some(RowTextQuery { choices, index }));
    let set_order = store.on(|k: Option<u64>| Action::Order(k.and_then(|k| k.try_into().ok())));
    html! {
        <>
            <InputRow {store} examples={EXAMPLES}>
                <WordField {store} field={WORDS} caption="Words" hint={HINT} />
            </InputRow>
            <div class="buttons">
                { number_input(say!("Group by $∼_k$ with $k$ ="), store.subject.k.map(u64::from), set_order) }
                if !answer.status.is_refused() {
                    <Downloads {store} />
                }
            </div>
            { failure_notice(&row_text.status) }
            { answered(&answer, |list_page| results(store, list_page, open)) }
            { spoken(answer.latest.as_deref().map(summary)) }
        </>
    }
}

#[component]
fn Downloads(StoreProps { store }: &StoreProps) -> Html {
    let delivery = use_delivery(store, "piecewise-list");
    let download = use_on_demand::<ListExportQuery>(store.inputs(&[WORDS]), delivery.deliver);

    let arrangement = arrangement(store);
    let save = |format: ExportFormat| {
        download.ask.reform(move |_| ListExportQuery {
            arrangement,
            format,
        })
    };
    html! {
        <>
            <button type="button" data-testid="list-csv" onclick={save(ExportFormat::Csv)}>
                { "Download CSV" }
            </button>
            <button type="button" data-testid="list-json" onclick={save(ExportFormat::Json)}>
                { "Download JSON" }
            </button>
            { delivery.report }
            { failure_notice(&download.status) }
        </>
    }
}

fn results(store: &Store, list_page: &ListPage, open: Callback<usize>) -> Html {
    html! {
        <>
            if let Some(layout) = &list_page.layout {
                { layout::columns(store, layout) }
            }
            if list_page.fault_count > 0 {
                { layout::faults(list_page) }
            }
            if list_page.count > 0 {
                <div class="list-results">
                    <section>
                        <h2>{ summary(list_page) }</h2>
                        <p class="aside">
                            { "Their letters: " }
                            { alphabet(&list_page.alphabet.0, list_page.alphabet.1) }
                        </p>
                        { table(store, list_page, open) }
                        <p class="aside">{ "Click a heading to sort, or a word to explore it." }</p>
                    </section>
                    <section class="histogram-panel">
                        <h2>{ say!("The spread of $h$") }</h2>
                        <p class="aside">{ "How many of these words have each value." }</p>
                        { histogram(list_page) }
                    </section>
                </div>
            }
        </>
    }
}

fn summary(list_page: &ListPage) -> String {
    let words = counted(list_page.count, "word");
    let Some((classes, without)) = list_page.classes else {
        return words;
    };
    let noun = if classes == 1 { "class" } else { "classes" };
    let grouped = format!("{words} in {} {noun}", number(classes));
    match without {
        0 => grouped,
        _ => format!("{grouped}, and {} too long to place", number(without)),
    }
}
