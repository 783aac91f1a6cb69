# For each alert, what makes it fire and what must not.
rule_files: [rules.yaml]
evaluation_interval: 1m

tests:
  - name: a lasting shortfall, and not a short one
    interval: 1m
    input_series:
      - series: lambdaplan_baseline_shortfall{network="grown",scenario="1LS-reloc",resource="servers",pod="a"}
        values: 4x40
      - series: lambdaplan_baseline_shortfall{network="grown",scenario="1LS-reloc",resource="servers",pod="b"}
        values: 4x40
      - series: lambdaplan_baseline_shortfall{network="spike",scenario="1LS-reloc",resource="servers",pod="a"}
        values: 0x20 9x20
    alert_rule_test:
      - eval_time: 35m
        alertname: LambdaplanShortfall
        exp_alerts:
          - exp_labels: { severity: warning, network: grown, scenario: 1LS-reloc, resource: servers }
            exp_annotations: { summary: grown needs 4 servers beyond its baseline }

  - name: demand that has outgrown what is built, and neither a spike nor a network that is only planned
    interval: 1m
    input_series:
      - { series: 'lambdaplan_headroom_carried{network="full",scenario="1LS-reloc",basis="baseline"}', values: 0x20 }
      - {
          series: 'lambdaplan_headroom_carried{network="spike",scenario="1LS-reloc",basis="installed"}',
          values: 1x9 0x10,
        }
      - { series: 'lambdaplan_headroom_carried{network="study",scenario="1LS-reloc",basis="plan"}', values: 0x20 }
    alert_rule_test:
      - eval_time: 20m
        alertname: LambdaplanNotCarried
        exp_alerts:
          - exp_labels: { severity: critical, network: full, scenario: 1LS-reloc, basis: baseline }
            exp_annotations: { summary: No protected routing of full's demand was found in what is built }

  - name: a failure that the next round does not mend
    interval: 1m
    input_series:
      - { series: 'lambdaplan_planning_failed{network="broken"}', values: 1x10 }
      - { series: 'lambdaplan_planning_failed{network="mended"}', values: 1x3 0x7 }
    alert_rule_test:
      - eval_time: 10m
        alertname: LambdaplanPlanFailed
        exp_alerts:
          - exp_labels: { severity: critical, network: broken }
            exp_annotations: { summary: "broken has a scenario with no plan: the dashboard gives the reason" }

  - name: a stuck round behind a feed, and neither a quiet network nor a replica that lags
    interval: 1m
    input_series:
      - { series: 'lambdaplan_plan_overdue_seconds{network="stuck"}', values: 0+60x40 }
      - { series: 'lambdaplan_queued_seconds{network="stuck"}', values: 60x40 }
      - { series: 'lambdaplan_plan_overdue_seconds{network="quiet"}', values: 0x40 }
      - { series: 'lambdaplan_plan_age_seconds{network="quiet"}', values: 700000+60x40 }
      - { series: 'lambdaplan_plan_overdue_seconds{network="busy",pod="current"}', values: 2x40 }
      - { series: 'lambdaplan_plan_overdue_seconds{network="busy",pod="behind"}', values: 0+60x40 }
    alert_rule_test:
      - { eval_time: 30m, alertname: LambdaplanPlanStale }
      - eval_time: 40m
        alertname: LambdaplanPlanStale
        exp_alerts:
          - exp_labels: { severity: warning, network: stuck }
            exp_annotations: { summary: stuck has waited 40m 0s for a newer plan }
      - { eval_time: 40m, alertname: LambdaplanSnapshotsWaiting }

  - name: a snapshot that nothing takes up
    interval: 1m
    input_series:
      - { series: 'lambdaplan_queued_seconds{network="left"}', values: 0+60x40 }
    alert_rule_test:
      - eval_time: 40m
        alertname: LambdaplanSnapshotsWaiting
        exp_alerts:
          - exp_labels: { severity: warning, network: left }
            exp_annotations: { summary: A snapshot of left has been queued for 40m 0s }

  - name: a service that falls behind
    interval: 1m
    input_series:
      - { series: 'lambdaplan_stage_lag{stage="location"}', values: 20000x20 }
      - { series: 'lambdaplan_stage_lag{stage="ingest"}', values: 9000x20 }
    alert_rule_test:
      - eval_time: 20m
        alertname: LambdaplanConsumerLag
        exp_alerts:
          - exp_labels: { severity: warning, stage: location }
            exp_annotations: { summary: location is 20000 records behind }

  - name: many unfinished jobs, and not one slow one
    interval: 1m
    input_series:
      - { series: lambdaplan_jobs_unfinished, values: 1x20 40x20 }
    alert_rule_test:
      - { eval_time: 20m, alertname: LambdaplanJobsWaiting }
      - eval_time: 40m
        alertname: LambdaplanJobsWaiting
        exp_alerts:
          - exp_labels: { severity: warning }
            exp_annotations: { summary: "40 jobs are unfinished: cg-service needs more replicas or cores" }

  - name: one replica's reports fall behind
    interval: 1m
    input_series:
      - { series: 'lambdaplan_report_lag{pod="report-service-0"}', values: 3x20 }
      - { series: 'lambdaplan_report_lag{pod="report-service-1"}', values: 5000x20 }
    alert_rule_test:
      - eval_time: 20m
        alertname: LambdaplanReportLag
        exp_alerts:
          - exp_labels: { severity: warning, pod: report-service-1 }
            exp_annotations: { summary: The reports of report-service-1 are 5000 records behind }

  - name: a service without replicas, and then no metrics at all
    interval: 1m
    input_series:
      - { series: 'lambdaplan_stage_replicas{stage="cg"}', values: 0x10 stale }
      - { series: 'lambdaplan_stage_replicas{stage="ingest"}', values: 2x10 stale }
    alert_rule_test:
      - eval_time: 10m
        alertname: LambdaplanStageDown
        exp_alerts:
          - exp_labels: { severity: critical, stage: cg }
            exp_annotations: { summary: No replica of cg reads from Kafka }
      - { eval_time: 10m, alertname: LambdaplanSilent }
      - eval_time: 20m
        alertname: LambdaplanSilent
        exp_alerts:
          - exp_labels: { severity: critical }
            exp_annotations: { summary: "Kafka or report-service is down, so the other alerts cannot fire" }
