(** * How a file of certified vectors is written

    One example of each kind. [../README.md] explains the choices. *)

From GoodmanWenzl Require Import Vectors Theorems Check Refutation Ledger Spec.

(** ** By the bar *)

Definition G_12_9 : vector :=
  [1 ·v^ 0 · [12; 9]; 1 ·v^ 1 · [12; 4; 4; 1]; 1 ·v^ 1 · [8; 8; 5]; 1 ·v^ 2 · [8; 8; 4; 1]].
Theorem G_12_9_canonical : is_canonical 4 5 [12; 9] G_12_9.
Proof. apply check_sound. vm_cast_no_check (eq_refl true). Qed.

Definition G_4 : vector :=
  [1 ·v^ 0 · [4]; 1 ·v^ 1 · [3; 1]; 1 ·v^ 1 · [2; 1; 1]; 1 ·v^ 2 · [1; 1; 1; 1]].
Theorem G_4_canonical : is_canonical_unlimited 2 [4] G_4.
Proof. apply check_unlimited_sound. vm_cast_no_check (eq_refl true). Qed.

(** ** By one derivation, shared between vectors *)

Definition steps : list step :=
  [ Start 2 [] [1 ·v^ 0 · []];
    Induce 2 [2] [] [(0, 1); (1, 1)] [];
    Shift 2 [3; 1] [2];
    Induce 2 [3; 2] [] [(0, 1); (1, 2); (0, 2)] [];
    Induce 2 [5] [] [(0, 1); (1, 1); (0, 1); (1, 1); (0, 1)] [([3; 2], [(0, 1)])];
    Start 3 [3; 2] [1 ·v^ 0 · [3; 2]];
    Runner 2 [1; 1] [3; 2] ].
Definition book : ledger := replay 2 steps.

Definition G_5 : vector := [1 ·v^ 0 · [5]].
Theorem G_5_canonical : is_canonical 2 2 [5] G_5.
Proof.
  apply (replay_sound 2 steps). change (replay 2 steps) with book. vm_cast_no_check (eq_refl true).
Qed.

Definition G_2 : vector := [1 ·v^ 0 · [2]; 1 ·v^ 1 · [1; 1]].
Theorem G_2_canonical : is_canonical_unlimited 2 [2] G_2.
Proof.
  apply (replay_unlimited_sound 2 steps). change (replay 2 steps) with book.
  vm_cast_no_check (eq_refl true).
Qed.

Example all_steps_accepted : accepted 2 steps = [true; true; true; true; true; true; true].
Proof. reflexivity. Qed.

(** ** Refutations: by the right vector, and by one term *)

Theorem V_2_refuted : ~ is_canonical_unlimited 2 [2] [1 ·v^ 0 · [2]; 2 ·v^ 1 · [1; 1]].
Proof.
  apply (refuted_by_vector Plus None 2 [2] G_2 [1; 1] 1 _ G_2_canonical).
  vm_cast_no_check (eq_refl true).
Qed.

Theorem V_5_refuted : ~ is_canonical 2 2 [5] [1 ·v^ 0 · [5]; 1 ·v^ 0 · [3; 2]].
Proof.
  apply (refuted_by_term Plus (Some 2%nat) 2 [5] [3; 2] 0). vm_cast_no_check (eq_refl true).
Qed.

(** ** Values at v = 1 *)

Theorem G_2_at_one : is_value_at_one (is_canonical_unlimited 2 [2]) (basis [2] ++ basis [1; 1]).
Proof. apply (table_is_right _ G_2 _ G_2_canonical). vm_cast_no_check (eq_refl true). Qed.

Theorem T_2_refuted : ~ is_value_at_one (is_canonical_unlimited 2 [2]) (basis [2]).
Proof.
  apply (table_is_wrong Plus None 2 [2] G_2 [1; 1] _ G_2_canonical).
  vm_cast_no_check (eq_refl true).
Qed.
