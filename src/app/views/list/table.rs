//! One page of the list's table.

use piecewise_engine::views::list::state::ListAction;
use piecewise_engine::views::list::{ListPage, PAGE, ShownRow, SortKey};
use yew::prelude::*;

use super::Store;
use crate::app::components::inputs::button_if;
use crate::app::prose::{counted, number, word};

const COLUMNS: [(SortKey, &str); 8] = [
    (SortKey::Line, "Line"),
    (SortKey::Word, "Word"),
    (SortKey::Length, "Length"),
    (SortKey::Letters, "Distinct"),
    (SortKey::H, "$h$"),
    (SortKey::Rho, "$ρ$"),
    (SortKey::Gap, "$h − ρ$"),
    (SortKey::Natural, "Normal form"),
];

pub fn table(store: &Store, list_page: &ListPage, open: Callback<usize>) -> Html {
    let has_classes = list_page.classes.is_some();
    let sorted = match store.own.sort {
        SortKey::Natural if !has_classes => SortKey::Line,
        column => column,
    };
    let class_heading = if list_page.count < list_page.total {
        "Class {}, of {} in all"
    } else {
        "Class {}: {}"
    };
    let columns = &COLUMNS[..7 + usize::from(has_classes)];
    let class_of = |line: &ShownRow| {
        let class = line.class.as_ref().filter(|_| sorted == SortKey::Natural);
        class.map(|&(_, class, size)| (class, size))
    };
    html! {
        <>
            if list_page.count > PAGE {
                { pager(store, list_page) }
            }
            <div
                class="scroller"
            >
                <table class="listing" data-testid="list-table">
                    <thead>
                        <tr>
                            for &(column, title) in columns {
                                { heading(store, column, title, column == sorted) }
                            }
                        </tr>
                    </thead>
                    for lines in list_page.lines.chunk_by(|a, b| class_of(a) == class_of(b)) {
                        <tbody>
                            if let Some((class, size)) = class_of(&lines[0]) {
                                <tr>
                                    <th scope="rowgroup" colspan="8">
                                        { say!(class_heading, number(class), counted(size, "word")) }
                                    </th>
                                </tr>
                            }
                            for line in lines {
                                { row(line, has_classes, &open) }
                            }
                        </tbody>
                    }
                </table>
            </div>
        </>
    }
}

fn heading(store: &Store, column: SortKey, title: &str, is_sorted: bool) -> Html {
    let is_descending = store.own.descending;
    let direction = if is_descending {
        "descending"
    } else {
        "ascending"
    };
    let onclick = store.own.on_click(ListAction::Sort {
        column,
        descending: is_sorted && !is_descending,
    });
    html! {
        <th scope="col" aria-sort={is_sorted.then_some(direction)}>
            <button type="button" class="plain" {onclick}>{ say!(title) }</button>
        </th>
    }
}

fn row(line: &ShownRow, has_classes: bool, open: &Callback<usize>) -> Html {
    let index = line.index;
    html! {
        <tr>
            <td translate="no">{ number(line.line) }</td>
            <td>
                <button type="button" class="plain link" onclick={open.reform(move |_| index)}>
                    <code translate="no">{ line.text.trim() }</code>
                </button>
                if let Some(read) = &line.read_as {
                    <p class="aside">{ "read as " }{ word(read) }</p>
                }
                if let Some(name) = &line.name {
                    <p class="aside">{ name }</p>
                }
            </td>
            for value in &line.numbers {
                <td translate="no">{ number(value) }</td>
            }
            if let Some((form, ..)) = &line.class {
                <td>{ word(form) }</td>
            } else if has_classes {
                <td class="aside">{ "too long" }</td>
            }
        </tr>
    }
}

fn pager(store: &Store, list_page: &ListPage) -> Html {
    let (page, last) = (list_page.page, (list_page.count - 1) / PAGE);
    let turn = |to: usize| (to != page).then(|| store.own.on_click(ListAction::Turn(to as u64)));
    html! {
        <div class="buttons">
            { button_if("First", turn(0)) }
            { button_if("Earlier", turn(page.saturating_sub(1))) }
            { button_if("Later", turn(last.min(page + 1))) }
            { button_if("Last", turn(last)) }
            <p class="aside">{ say!("page {} of {}", number(page + 1), number(last + 1)) }</p>
        </div>
    }
}
