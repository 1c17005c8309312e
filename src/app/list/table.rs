//! One page of the list's table.

use yew::prelude::*;

use crate::app::components::{button, button_if};
use crate::app::prose::{aside, counted, element, group, number, word};
use crate::app::store::Store;
use crate::shown::list::{Column, Line, Listing, PAGE};
use crate::state::Action;

const COLUMNS: [(Column, &str); 7] = [
    (Column::Line, "Line"),
    (Column::Word, "Word"),
    (Column::Length, "Length"),
    (Column::Letters, "Distinct"),
    (Column::H, "$h$"),
    (Column::Rho, "$ρ$"),
    (Column::Natural, "Normal form"),
];

pub fn table(store: &Store, listing: &Listing, open: Callback<usize>) -> Html {
    let has_classes = listing.classes.is_some();
    let sorted = if store.sort == Column::Natural && !has_classes { Column::Line } else { store.sort };
    let heading = |&(column, title): &(Column, &str)| {
        let direction = (column == sorted).then_some(if store.descending { "descending" } else { "ascending" });
        let sort = store.on_click(Action::Sort(column, direction == Some("ascending")));
        html! { <th scope="col" aria-sort={direction}>{ button("plain", say!(title), sort) }</th> }
    };
    let row = |line: &Line| {
        let index = line.index;
        let name = line.name.as_ref().map(|name| aside(name.into()));
        let opener = [button("plain link", word(line.text.trim()), open.reform(move |_| index))]
            .into_iter()
            .chain(name)
            .collect();
        let form = has_classes.then(|| line.class.as_ref().map_or(aside("too long".into()), |class| word(&class.0)));
        let cells = [number(line.line).into(), opener]
            .into_iter()
            .chain(line.numbers.iter().map(|value| number(value).into()))
            .chain(form);
        element("tr", "", cells.map(|cell| element("td", "", cell)).collect())
    };
    let class_of =
        |line: &Line| line.class.as_ref().filter(|_| sorted == Column::Natural).map(|class| (class.1, class.2));
    let body = |lines: &[Line]| {
        let title = class_of(&lines[0]).map(|(class, size)| {
            html! { <tr><th scope="rowgroup" colspan="7">{ format!("Class {}: {}", number(class), counted(size, "word")) }</th></tr> }
        });
        element("tbody", "", title.into_iter().chain(lines.iter().map(row)).collect())
    };
    let (page, last) = (listing.page, (listing.count - 1) / PAGE);
    let turn = |label: &'static str, to: usize| {
        button_if(label, (to != page).then(|| store.on_click(Action::Turn { length: None, page: to as u64 })))
    };
    let pager = (last > 0).then(|| {
        let place = aside(format!("page {} of {}", number(page + 1), number(last + 1)).into());
        group(
            "buttons",
            [
                turn("First", 0),
                turn("Earlier", page.saturating_sub(1)),
                turn("Later", last.min(page + 1)),
                turn("Last", last),
                place,
            ],
        )
    });
    html! {
        <>
            { pager }
            <div class="scroller">
                <table class="listing" data-testid="list-table">
                    <thead><tr>{ for COLUMNS[..6 + usize::from(has_classes)].iter().map(heading) }</tr></thead>
                    { for listing.lines.chunk_by(|a, b| class_of(a) == class_of(b)).map(body) }
                </table>
            </div>
        </>
    }
}
