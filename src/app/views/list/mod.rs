//! The `list` view: what are the values for many words at once?

mod export;
mod family;
mod filter;
mod grid;
mod layout;
mod table;

use piecewise_input::readings::RULES;
use std::rc::Rc;

use piecewise_engine::screen::{Action, PageAction, U};
use piecewise_engine::views::list::state::WORDS;
use piecewise_engine::views::list::{ListPage, ListPageQuery, RowTextQuery};
use piecewise_input::import::Content;
use piecewise_input::text::Text;
use yew::prelude::*;

use super::Page;
use crate::app::answer::{Answer, Status, use_answer, use_on_demand};
use crate::app::callback::Filter;
use crate::app::components::inputs::number_input;
use crate::app::components::{WordField, answered, failure_notice, result, spoken};
use crate::app::prose::{alphabet, counted, number};
use crate::app::store::{self, ViewStore};

use crate::app::tools::InputRow;
use export::{Download, ListExportPanel};
use filter::FilterControls;
use table::table;

pub type State = piecewise_engine::views::list::state::ListState;
type Store = ViewStore<State>;
type StoreProps = store::StoreProps<Store>;

impl Page for State {
    type Body = ListView;
    type Export = ListExportPanel;
}

const HINT: &str = "One word a line, a family such as (ab)^n, or a table from a spreadsheet";

#[hook]
fn use_page(store: &Store) -> Answer<ListPage> {
    let query = ListPageQuery {
        arrangement: store.own.arrangement(store),
        page: store.position.page.unwrap_or(0) as usize,
        axes: [store.own.across, store.own.up],
    };
    use_answer(store.inputs(&[WORDS]), query)
}

#[piecewise_macros::component]
pub fn ListView(StoreProps { store }: &StoreProps) -> Html {
    let (answer, source) = (use_page(store), store.own.arrangement(store).source);
    let (readings, options) = (store.text(WORDS).readings().of_row(), store.options);
    let open_word = store.on(move |row: Rc<(String, bool)>| {
        let readings = if row.1 {
            readings.and(&RULES)
        } else {
            readings
        };
        PageAction::Import(
            U,
            Content::Word(Text::from(&*row.0).with(readings)),
            options,
        )
    });
    let row_text = use_on_demand::<RowTextQuery>(store.inputs(&[WORDS]), open_word);

    // The rows of an earlier list would point to other words.
    let is_current = answer.status.current;
    let open = row_text
        .ask
        .when(move |index| is_current.then_some(RowTextQuery { source, index }));
    let set_order = store.on(|k: Option<u64>| Action::SetOrder(k.and_then(|k| k.try_into().ok())));
    html! {
        <>
            <InputRow {store}>
                <WordField {store} field={WORDS} caption="Words" hint={HINT} />
            </InputRow>
            <div class="buttons">
                { number_input(say!("Group by $∼_k$ with $k$ ="), store.subject.k.map(u64::from), set_order) }
                if !answer.status.is_refused() {
                    <Download {store} />
                }
            </div>
            { failure_notice(&row_text.status) }
            { answered(&answer, |list_page| results(store, list_page, open, &answer.status)) }
            { spoken(answer.latest.as_deref().map(summary)) }
        </>
    }
}

fn results(store: &Store, list_page: &ListPage, open: Callback<usize>, status: &Status) -> Html {
    let count = list_page.count.to_string();
    html! {
        <>
            if let Some(layout) = &list_page.layout {
                { layout::columns(store, layout) }
            }
            if list_page.has_parameter {
                { family::range(store) }
            }
            if list_page.fault_count > 0 {
                { layout::faults(list_page) }
            }
            if list_page.total > 0 {
                <div class="list-results">
                    <div class="list-pictures">
                        { list_page.families.first().map(|first| family::axes(store, first)) }
                        { for list_page.families.iter().map(|family| family::growth(family, store.own.plot)) }
                        if !list_page.has_only_families {
                            { grid::grid(store, &list_page.grid, status) }
                        }
                    </div>
                    <section>
                        <header>
                            <h2>
                                { result("list-count", status, &count, summary(list_page).into()) }
                            </h2>
                            <p class="aside">
                                { "on the letters " }
                                { alphabet(&list_page.alphabet.0, list_page.alphabet.1) }
                            </p>
                        </header>
                        <FilterControls {store} />
                        { table(store, list_page, open) }
                        <p class="aside">{ "Click a heading to sort, or a word to explore it." }</p>
                    </section>
                </div>
            }
        </>
    }
}

fn summary(list_page: &ListPage) -> String {
    let mut words = counted(list_page.total, "word");
    if list_page.count < list_page.total {
        words = format!("{} of {words}", number(list_page.count));
    }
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
