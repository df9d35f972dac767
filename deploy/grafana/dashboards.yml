apiVersion: 1
providers:
  - { name: krillstream, options: { path: /etc/grafana/dashboards } }
