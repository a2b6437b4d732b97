apiVersion: 1
providers:
  - name: Moneh
    folder: Moneh
    type: file
    options:
      path: /etc/grafana/dashboards
