# Every replica of report-service publishes the same series, hence max and min.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: lambdaplan
  labels:
    # kube-prometheus-stack selects on the name of its Helm release.
    release: kube-prometheus-stack
spec:
  groups:
    - name: lambdaplan
      rules:
        - alert: LambdaplanShortfall
          expr: max by (network, scenario, resource) (lambdaplan_baseline_shortfall) > 0
          for: 30m
          labels: { severity: warning }
          annotations:
            summary: "{{ $labels.network }} needs {{ $value }} {{ $labels.resource }} beyond its baseline"
        - alert: LambdaplanNotCarried
          expr: max by (network, scenario, basis) (lambdaplan_headroom_carried{basis!="plan"}) == 0
          for: 15m
          labels: { severity: critical }
          annotations:
            summary: "No protected routing of {{ $labels.network }}'s demand was found in what is built"
        - alert: LambdaplanPlanFailed
          expr: max by (network) (lambdaplan_planning_failed) > 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "{{ $labels.network }} has a scenario with no plan: the dashboard gives the reason"
        - alert: LambdaplanPlanStale
          expr: min by (network) (lambdaplan_plan_overdue_seconds) > 1800
          for: 5m
          labels: { severity: warning }
          annotations:
            summary: "{{ $labels.network }} has waited {{ $value | humanizeDuration }} for a newer plan"
        - alert: LambdaplanSnapshotsWaiting
          expr: min by (network) (lambdaplan_queued_seconds) > 1800
          for: 5m
          labels: { severity: warning }
          annotations:
            summary: "A snapshot of {{ $labels.network }} has been queued for {{ $value | humanizeDuration }}"
        - alert: LambdaplanConsumerLag
          expr: max by (stage) (lambdaplan_stage_lag{stage!="cg"}) > 10000
          for: 15m
          labels: { severity: warning }
          annotations:
            summary: "{{ $labels.stage }} is {{ $value }} records behind"
        - alert: LambdaplanJobsWaiting
          expr: min(lambdaplan_jobs_unfinished) > 36
          for: 15m
          labels: { severity: warning }
          annotations:
            summary: "{{ $value }} jobs are unfinished: cg-service needs more replicas or cores"
        - alert: LambdaplanReportLag
          expr: lambdaplan_report_lag > 1000
          for: 15m
          labels: { severity: warning }
          annotations:
            summary: "The reports of {{ $labels.pod }} are {{ $value }} records behind"
        - alert: LambdaplanStageDown
          expr: max by (stage) (lambdaplan_stage_replicas) == 0
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: "No replica of {{ $labels.stage }} reads from Kafka"
        - alert: LambdaplanSilent
          expr: absent(lambdaplan_stage_replicas)
          for: 5m
          labels: { severity: critical }
          annotations:
            summary: Kafka or report-service is down, so the other alerts cannot fire
