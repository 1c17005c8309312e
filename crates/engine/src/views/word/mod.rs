//! The queries of the `word` view, whose one input is u. [`values`] gives h, ρ and the size of the grids; [`sheet`]
//! the cells in sight; [`maximum`] the selected maximum; [`stack`] a step of the player; and [`plots`] the two plots.

pub mod export;
pub mod far_sheet;
pub mod grid;
pub mod maximum;
pub mod plots;
pub mod sheet;
pub mod stack;
pub mod state;
pub mod values;

serve! {
far_sheet::FarSheetQuery,
    export::TablesExportQuery,
    maximum::MaximumQuery,
    plots::ProfileQuery,
    plots::GrowthQuery,
    sheet::SheetQuery,
    stack::StackQuery,
    values::ValuesQuery,
}
