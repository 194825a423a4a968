mod begin;
mod compatibility;
mod creation;
