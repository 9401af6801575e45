(** * The premises of the theorems on the second basis can be met *)

From GoodmanWenzl Require Import Spec Vectors Collect Check Ledger Theorems.

Example minus_exists_example : exists V, is_minus 5 2 [2; 1; 1] V.
Proof.
  destruct (minus_exists_unique 5 2 [2; 1; 1]) as (V & H & _); eauto; [easy|now apply fitsb_fits].
Qed.

(** ** By the bar *)

Definition G_3 : vector := [1 ·v^ 0 · [3]; -1 ·v^ -1 · [2; 1]; 1 ·v^ -2 · [1; 1; 1]].
Theorem G_3_minus : is_minus 3 3 [3] G_3.
Proof. apply minus_check_sound. vm_cast_no_check (eq_refl true). Qed.

Definition G_4 : vector := [1 ·v^ 0 · [4]; -1 ·v^ -1 · [3; 1]; 1 ·v^ -2 · [2; 2]].
Theorem G_4_minus : is_minus_unlimited 2 [4] G_4.
Proof. apply minus_check_unlimited_sound. vm_cast_no_check (eq_refl true). Qed.

Example minus_enough_rows_example : is_minus 1000 2 [4] G_4.
Proof. now apply minus_enough_rows, G_4_minus. Qed.

(** ** By a derivation *)

Definition steps : list step :=
  [ Start 2 [] [1 ·v^ 0 · []]; Shift 2 [1; 1] []; Cross 2 [2] [1; 1] 1 1 [] ].

Definition G_2 : vector := [1 ·v^ 0 · [2]; -1 ·v^ -1 · [1; 1]].
Theorem G_2_minus : is_minus 2 2 [2] G_2.
Proof. apply (minus_replay_sound 2 steps). vm_cast_no_check (eq_refl true). Qed.

Theorem G_2_minus_unlimited : is_minus_unlimited 2 [2] G_2.
Proof. apply (minus_replay_unlimited_sound 2 steps). vm_cast_no_check (eq_refl true). Qed.

(** ** Neither basis passes for the other *)

Example checks_refuse : (check 2 2 [2] G_2, minus_check 2 2 [2] [1 ·v^ 0 · [2]; 1 ·v^ 1 · [1; 1]])
                        = (false, false).
Proof. reflexivity. Qed.

Example replay_refuses : accepted 2 steps = [true; true; false].
Proof. reflexivity. Qed.

(** ** The spherical module *)

(** For k = 3, the element of the third alcove is M_{A⁺}·C_2·C_0, less M_{A⁺}. *)
Definition M_3 : vector := [1 ·v^ 0 · [4; 0; -1]; 1 ·v^ 1 · [3; 1; -1]; 1 ·v^ 2 · [2; 1; 0]].

Example spherical_example : is_spherical 3 [4; 0; -1] M_3.
Proof.
  split; [now apply meets_G1_sound|].
  set (M := times (-1) 0 (basis (rho 3)) ++ M_times_C 3 0 (M_times_C 3 2 (basis (rho 3)))).
  apply (M_bar_equal 3 M M_3 M M_3); try now apply equalb_equal.
  apply (M_bar_antilinear 3 (-1) 0); repeat (apply M_bar_C; try lia); apply M_bar_lowest.
Qed.

Example spherical_exists_example : exists M, is_spherical 3 [4; 0; -1] M.
Proof.
  destruct (spherical_exists_unique 3 [4; 0; -1]) as (M & H & _); eauto.
  now apply (a_plus_is_above 3 3 [3]).
Qed.

(** The coefficient of (1,1,1) in G⁻(3) is m_BA(−1/v), with m_BA(v) = v². *)
Example minus_is_spherical_example e :
  coefficient G_3 [1; 1; 1] e = coefficient (twist M_3) [2; 1; 0] e.
Proof.
  apply (minus_is_spherical 3 3 [3] G_3 M_3) with (lam := [1; 1; 1]);
    [easy| |apply G_3_minus|apply spherical_example|now apply fitsb_fits].
  vm_compute. repeat constructor; cbn; lia.
Qed.
