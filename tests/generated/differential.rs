//! The same plans under passlint and under Khronos' layer.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::CStr;

use fastrand::Rng;
use passlint::internal::rules;
use test_driver::setup::{KHRONOS_LAYER, PASSLINT_LAYER};

use crate::disagreements::{
    ONLY_OURS, WRONGLY_KHRONOS, is_listed, is_only_khronos, is_same_mistake,
};
use crate::drawing::{self, Making, for_drawing};
use crate::mistakes::change_one_thing;
use crate::plan::{Part, Plan};
use crate::run::{Stop, run};
use crate::support::*;
use crate::{gpu_under, seed_batches};

type Ids = BTreeSet<String>;
/// A seed, and the plan that came of it.
type Case<'a> = (u64, &'a Plan);

const LAYERS: [&CStr; 2] = [PASSLINT_LAYER, KHRONOS_LAYER];

#[derive(Default)]
struct Tally {
    has_one_seed: bool,
    outcomes: BTreeMap<&'static str, u64>,
    reached: Ids,
    /// For each kind of disagreement, how often it came, and its first seed and messages.
    unsettled: BTreeMap<String, (u64, String)>,
}

impl Tally {
    /// `None` if Khronos' layer stops first, and only because it reads state that is ignored.
    fn run_both(&mut self, gpus: &mut [Gpu; 2], plan: &Plan) -> Option<[Option<Stop>; 2]> {
        let [ours, theirs] = [0, 1].map(|at| {
            if self.has_one_seed {
                // For scripts/many-seeds, to tell whose crash it is.
                eprintln!("under {}", LAYERS[at].to_string_lossy());
            }
            run(&mut gpus[at], plan).err()
        });
        let ignores_state = plan.parts.iter().any(|it| it.drawing.has_junk || it.drawing.discards);
        let is_false_alarm = theirs.as_ref().is_some_and(|theirs| {
            ours.as_ref().is_none_or(|it| it.position > theirs.position)
                && theirs.heard.iter().all(|it| is_listed(WRONGLY_KHRONOS, &it.id))
        });
        if ignores_state && is_false_alarm {
            *self.outcomes.entry("ignored state is read").or_default() += 1;
            return None;
        }
        Some([ours, theirs])
    }

    fn complain(&mut self, kind: String, (seed, plan): Case, stops: [&Option<Stop>; 2]) {
        let draws: Vec<_> = plan.parts.iter().map(|it| &it.drawing).collect();
        let text: String = stops.into_iter().flatten().map(|it| texts(&it.heard)).collect();
        self.unsettled.entry(kind).or_insert((0, format!("seed {seed}\n{draws:?}\n{text}"))).0 += 1;
    }

    /// Only the earlier stop counts, since the other layer let that call pass.
    fn judge(&mut self, case: Case, stops: [&Option<Stop>; 2], subject: &Ids) -> &'static str {
        let Some(first) = stops.into_iter().flatten().map(|it| it.position).min() else {
            return "valid to both";
        };
        let [ours, all_theirs] = stops.map(|stop| {
            let heard = stop.iter().filter(|it| it.position == first).flat_map(|it| &it.heard);
            heard.map(|it| it.id.clone()).collect::<Ids>()
        });
        let theirs = &all_theirs & subject;
        self.reached.extend(ours.iter().cloned());
        // Each layer leaves out what follows from another fault, but not the same things.
        if ours.iter().any(|own| theirs.iter().any(|it| is_same_mistake(own, it))) {
            return "an id in common";
        }
        // It holds a library to the rules of parts that it lacks. Those are ours to find at the link.
        let is_linked =
            |it: &Part| matches!(it.drawing.making, Making::Linked | Making::LinkedBeside(_));
        let mut later = stops[0].iter().flat_map(|it| &it.heard);
        if case.1.parts.iter().any(is_linked)
            && later.any(|own| theirs.iter().any(|it| is_same_mistake(&own.id, it)))
        {
            return "an id in common, at a later part of a pipeline";
        }
        if theirs.is_empty() && !all_theirs.is_empty() {
            return "invalid for another subject";
        }
        let only_ours = ours.iter().filter(|id| !is_listed(ONLY_OURS, id));
        let heard = stops[1].iter().flat_map(|it| &it.heard);
        let unexplained =
            heard.filter(|it| theirs.contains(&it.id) && !is_only_khronos(it, case.1));
        let only_theirs: Ids = unexplained.map(|it| it.id.clone()).collect();
        let unlisted: Vec<_> = only_ours
            .map(|id| format!("ours {id}"))
            .chain(only_theirs.iter().map(|id| format!("theirs {id}")))
            .collect();
        if !unlisted.is_empty() {
            self.complain(unlisted.join(", "), case, stops);
        }
        "no id in common"
    }
}

#[test]
fn valid_plans_are_silent_and_changed_ones_are_judged_alike() {
    let entries = rules::entries();
    let mut subject: Ids =
        entries.iter().map(|it| it.id.trim_start_matches("VUID-").to_owned()).collect();
    // Khronos' layer gives this id for any wrong layout at a submit. Plans have no descriptors.
    subject.remove("vkCmdDraw-None-09600");
    let count = seed_batches(2000).flatten().count();
    let mut tally = Tally { has_one_seed: count == 1, ..Tally::default() };
    for seeds in seed_batches(2000) {
        let mut gpus = LAYERS.map(|layer| gpu_under(layer, for_drawing));
        for seed in seeds {
            let random = &mut Rng::with_seed(seed);
            let mut plan = Plan::valid(random);
            let is_varied = seed % 2 == 1;
            if is_varied {
                drawing::vary(random, &mut plan);
            }
            let Some([ours, theirs]) = tally.run_both(&mut gpus, &plan) else { continue };
            if let Some(stop) = ours.as_ref().or(theirs.as_ref()) {
                tally.complain(
                    format!("a valid plan gives {}", stop.heard[0].id),
                    (seed, &plan),
                    [&ours, &theirs],
                );
                continue;
            }
            if is_varied && random.u8(..3) != 0 {
                while drawing::change(random, &mut plan).is_none() {}
            } else {
                change_one_thing(random, &mut plan);
            }
            let Some([ours, theirs]) = tally.run_both(&mut gpus, &plan) else { continue };
            let outcome = tally.judge((seed, &plan), [&ours, &theirs], &subject);
            *tally.outcomes.entry(outcome).or_default() += 1;
        }
    }
    tally.outcomes.iter().for_each(|(way, count)| println!("{count:8} passed: {way}"));
    println!("ids reached: {:?}", tally.reached);
    for (kind, (count, example)) in &tally.unsettled {
        println!("=== {count} times: {kind}, first with {example}");
    }
    assert!(tally.unsettled.is_empty(), "the disagreements above are not settled");
    // With few seeds that says nothing.
    assert!(
        count < 100 || tally.outcomes.contains_key("an id in common"),
        "no change was a mistake"
    );
}
