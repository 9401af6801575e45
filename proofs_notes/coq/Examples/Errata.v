(** * Cases 3 and 4 of the modified algorithm, as printed, give wrong vectors

    In each, the paper starts from G̃(ν), applies f(T) for a tableau T from ν to μ, and reduces.
    Here every term before μ is already in vZ[v], so the reduction changes nothing and the algorithm
    returns f(T)·G̃(ν). [../../errata.md] shows why the paper takes these ν and T. *)

From GoodmanWenzl Require Import Spec Vectors Check Theorems.

(** The reduction finds nothing to subtract from V. *)
Definition is_reduced (mu : list Z) (V : vector) :=
  forall lam e, lex_less lam mu = true -> e <= 0 -> coefficient V lam e = 0.

(** That is so if V is G̃(κ), for some κ that is not before μ. *)
Lemma reduced_if_canonical k l kappa mu V :
  is_canonical k l kappa V -> lex_less kappa mu = false -> is_reduced mu V.
Proof.
  intros [G _] K lam e L E. rewrite G, coefficient_basis by easy. delta_all; congruence.
Qed.

(** ** Case 3, at k = 3, l = 3 and μ = (6,5) *)

Definition G_3_2 : vector := basis [3; 2].
Definition T_3 := [0; 1; 0; 1; 0; 1]%nat.
Definition case_3 : vector := f_tableau 3 3 [3; 2] T_3 G_3_2.

Example case_3_as_printed_is_wrong :
  is_canonical 3 3 [3; 2] G_3_2 /\ shape 3 [3; 2] T_3 = [6; 5] /\ is_reduced [6; 5] case_3 /\
  is_canonical 3 3 [7; 4] case_3 /\ ~ is_canonical 3 3 [6; 5] case_3.
Proof.
  assert (C : is_canonical 3 3 [7; 4] case_3) by now apply check_sound.
  split; [now apply check_sound|]. split; [easy|].
  split; [now apply (reduced_if_canonical _ _ _ _ _ C)|]. split; [easy|].
  apply (refute_sound 3 3 [6; 5] _ [1 ·v^ 0 · [6; 5]; 1 ·v^ 1 · [4; 4; 3]] [7; 4] 0);
    [easy|now apply check_sound|easy].
Qed.

(** ** Case 4, at k = 5, l = 3 and μ = (3,3,1,1) *)

Definition G_2_2 : vector := [1 ·v^ 0 · [2; 2]; 1 ·v^ 1 · [1; 1; 1; 1]].
Definition T_4 := [0; 1; 2; 3]%nat.
Definition case_4 : vector := f_tableau 5 3 [2; 2] T_4 G_2_2.

Example case_4_as_printed_is_wrong :
  is_canonical 5 3 [2; 2] G_2_2 /\ shape 5 [2; 2] T_4 = [3; 3; 1; 1] /\
  is_reduced [3; 3; 1; 1] case_4 /\
  is_canonical 5 3 [4; 3; 1] case_4 /\ ~ is_canonical 5 3 [3; 3; 1; 1] case_4.
Proof.
  assert (C : is_canonical 5 3 [4; 3; 1] case_4) by now apply check_sound.
  split; [now apply check_sound|]. split; [easy|].
  split; [now apply (reduced_if_canonical _ _ _ _ _ C)|]. split; [easy|].
  apply (refute_sound 5 3 _ _ [1 ·v^ 0 · [3; 3; 1; 1]; 1 ·v^ 1 · [2; 2; 2; 2]] [4; 3; 1] 0);
    [easy|now apply check_sound|easy].
Qed.
