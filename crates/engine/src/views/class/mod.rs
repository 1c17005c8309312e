//! The queries of the `class` view.

pub mod arches;
pub mod constraints;
pub mod map;
pub mod members;
pub mod moves;
pub mod nest;
pub mod sorting;
pub mod state;
#[cfg(test)]
mod tests;
pub mod walk;

serve! {
    arches::ArchesQuery,
    map::WholeMapQuery,
    nest::NestQuery,
    walk::WalkQuery,
    constraints::ConstraintsQuery,
    constraints::DefiningSetQuery,
    members::ClassQuery,
    members::MembersQuery,
    moves::MovesQuery,
    moves::EditedWordQuery,
    sorting::NormalStepQuery,
}
