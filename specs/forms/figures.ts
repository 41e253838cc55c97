import { field } from '../../src/engine/forms/field.ts';
import { form, section } from '../../src/engine/forms/form.ts';
import { money } from '../../src/engine/forms/kinds.ts';

export const figuresForm = form('Figures', [
  section('Social Security', [
    field(
      'wage_base',
      money,
      'Wage base',
      'The most that boxes 3 and 7 may add up to. SSA announces it each October.',
    ),
    field(
      'household_floor',
      money,
      'Household floor',
      'The least Social Security or Medicare wages that a household employer reports.',
    ),
  ]),
  section('Information returns', [
    field(
      'reporting_limit',
      money,
      'Reporting limit',
      'The least that must be reported of nonemployee compensation, rents and most other payments. It is indexed from 2027.',
    ),
  ]),
  section('Limits that raise a warning', [
    field(
      'deferral_limit',
      money,
      '401(k) deferrals',
      'The limit on elective deferrals to 401(k), 403(b) and 457(b) plans.',
    ),
    field(
      'deferral_catch_up',
      money,
      '401(k) catch-up',
      'The largest catch-up that any age allows on top of that limit.',
    ),
    field('simple_limit', money, 'SIMPLE deferrals', 'The limit on deferrals to a SIMPLE plan.'),
    field(
      'simple_catch_up',
      money,
      'SIMPLE catch-up',
      'The largest catch-up that any age allows on top of that limit.',
    ),
    field(
      'hsa_family_limit',
      money,
      'HSA, family',
      'The limit on contributions to a health savings account with family coverage.',
    ),
    field(
      'dependent_care_limit',
      money,
      'Dependent care',
      'The most that may be left out of income as dependent care benefits.',
    ),
  ]),
]);
