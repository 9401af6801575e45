(** * How a file of certified vectors is written, at higher level

    One example of each kind, for l = 2 and the charges (0, 0). *)

From GoodmanWenzl Require Import Theorems Ledger Refutation.
From GoodmanWenzl Require Import HigherCheck HigherLedger HigherRefutation Spec.

(** ** By one derivation, for every spread of the charges *)

Definition steps : list higher_step :=
  [ HigherStart [0; 0] (multi [[]; []]) [1 ·v^ 0 · multi [[]; []]];
    HigherInduce [0; 0] (multi [[2]; [1]]) (multi [[]; []]) [(0, 2); (1, 1)] [];
    HigherStart [0] (multi [[]]) [1 ·v^ 0 · multi [[]]];
    HigherInduce [0] (multi [[2]]) (multi [[]]) [(0, 1); (1, 1)] [];
    HigherPrefix [0; 0] (multi [[]; [2]]) (multi [[2]]) ].
Definition book : higher_ledger := higher_replay 2 steps.

Definition G_2_1 : vector :=
  [1 ·v^ 0 · multi [[2]; [1]]; 1 ·v^ 1 · multi [[1; 1]; [1]];
   1 ·v^ 2 · multi [[1]; [2]]; 1 ·v^ 3 · multi [[1]; [1; 1]]].
Theorem G_2_1_canonical : is_higher_canonical 2 [0; 0] (multi [[2]; [1]]) G_2_1.
Proof.
  apply (higher_replay_sound 2 steps). change (higher_replay 2 steps) with book.
  vm_cast_no_check (eq_refl true).
Qed.

Definition G_0_2 : vector := [1 ·v^ 0 · multi [[]; [2]]; 1 ·v^ 1 · multi [[]; [1; 1]]].
Theorem G_0_2_canonical : is_higher_canonical 2 [0; 0] (multi [[]; [2]]) G_0_2.
Proof.
  apply (higher_replay_sound 2 steps). change (higher_replay 2 steps) with book.
  vm_cast_no_check (eq_refl true).
Qed.

Example all_steps_accepted : higher_accepted 2 steps = [true; true; true; true; true].
Proof. reflexivity. Qed.

(** ** By the bar, for one spread *)

Theorem G_2_1_by_the_bar : is_canonical_at 2 [5; 3]%nat (multi [[2]; [1]]) G_2_1.
Proof. apply higher_check_sound. vm_cast_no_check (eq_refl true). Qed.

(** ** Refutations *)

Definition V_2_1 : vector := [1 ·v^ 0 · multi [[2]; [1]]; 1 ·v^ 1 · multi [[1; 1]; [1]]].
Theorem V_2_1_refuted : ~ is_higher_canonical 2 [0; 0] (multi [[2]; [1]]) V_2_1.
Proof.
  apply (higher_refuted_by_vector 2 [0; 0] _ G_2_1 (multi [[1]; [2]]) 2 _ G_2_1_canonical).
  vm_cast_no_check (eq_refl true).
Qed.

Definition V_1_0 : vector := [1 ·v^ 0 · multi [[1]; []]; 1 ·v^ 0 · multi [[]; [1]]].
Theorem V_1_0_refuted : ~ is_higher_canonical 2 [0; 0] (multi [[1]; []]) V_1_0.
Proof.
  apply (higher_refuted_by_term 2 [0; 0] _ (multi [[]; [1]]) 0). vm_cast_no_check (eq_refl true).
Qed.

(** ** Values at v = 1 *)

Definition T_0_2 : vector := [1 ·v^ 0 · multi [[]; [2]]; 1 ·v^ 0 · multi [[]; [1; 1]]].
Theorem G_0_2_at_one : is_value_at_one (is_higher_canonical 2 [0; 0] (multi [[]; [2]])) T_0_2.
Proof. apply (table_is_right _ G_0_2 _ G_0_2_canonical). vm_cast_no_check (eq_refl true). Qed.

Theorem T_0_2_refuted : ~ is_value_at_one (is_higher_canonical 2 [0; 0] (multi [[]; [2]])) [].
Proof.
  apply (higher_table_is_wrong 2 [0; 0] _ G_0_2 (multi [[]; [2]]) _ G_0_2_canonical).
  vm_cast_no_check (eq_refl true).
Qed.
