//! One page of the list's table.

use piecewise_engine::views::list::filter::Quantity;
use piecewise_engine::views::list::state::ListAction;
use piecewise_engine::views::list::{ListPage, PAGE, ShownRow, SortKey};
use yew::prelude::*;

use super::Store;
use crate::app::components::inputs::button_if;
use crate::app::prose::{counted, number, word};

/// In digits.
const LONGEST_NUMBER: usize = 14;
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
    // A family's words have n in the place of their line, and their arches in that of their letters.
    let is_family = list_page.has_only_families;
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
                                if is_family && column == SortKey::Letters {
                                    <th scope="col">{ "Arches" }</th>
                                } else {
                                    { heading(store, column,
                                        if is_family && column == SortKey::Line { "$n$" } else { title },
                                        column == sorted) }
                                }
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
                                { row(line, has_classes, is_family, &open) }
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

fn row(line: &ShownRow, has_classes: bool, is_family: bool, open: &Callback<usize>) -> Html {
    let index = line.index;
    let (mut first, mut numbers, mut name) =
        (line.line as u64, line.numbers.clone(), line.name.clone());
    match &line.in_family {
        Some((n, arches)) if is_family => {
            (first, numbers[Quantity::Letters as usize]) = (*n, arches.clone())
        }
        Some((n, _)) => name = Some(format!("n = {n}")),
        None => {}
    }
    html! {
        <tr>
            <td translate="no">{ number(first) }</td>
            <td>
                <button type="button" class="plain link" onclick={open.reform(move |_| index)}>
                    <code translate="no">{ line.text.trim() }</code>
                </button>
                if let Some(read) = &line.read_as {
                    <p class="aside">{ "read as " }{ word(read) }</p>
                }
                if let Some(name) = name {
                    <p class="aside">{ name }</p>
                }
            </td>
            for value in numbers {
                <td translate="no" title={(value.len() > LONGEST_NUMBER).then(|| value.clone())}>
                    { in_a_column(&value) }
                </td>
            }
            if let Some((form, ..)) = &line.class {
                <td>{ word(form) }</td>
            } else if has_classes {
                <td class="aside">{ "too long" }</td>
            }
        </tr>
    }
}

/// A longer number is shown by its size, so that h and ρ stay in sight. Exports have it whole.
fn in_a_column(digits: &str) -> Html {
    match digits.len() {
        ..=LONGEST_NUMBER => number(digits).into(),
        length => say!("${}.{}… × 10^{}$", &digits[..1], &digits[1..3], length - 1),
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
