# One server on an external PostgreSQL that roles.sql has prepared. Push the image to your
# registry, name it and your host below, and create the secrets "pemax" (the PEMAX_* settings)
# and "pemax-tls" (the certificate).
apiVersion: v1
kind: PersistentVolumeClaim
metadata:
  # Holds the signing key.
  name: pemax-home
spec:
  accessModes: [ReadWriteOnce]
  resources:
    requests:
      storage: 10Gi
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: pemax
spec:
  replicas: 1
  # An old server must not run beside a new one that migrates.
  strategy:
    type: Recreate
  selector:
    matchLabels: {app.kubernetes.io/name: pemax}
  template:
    metadata:
      labels: {app.kubernetes.io/name: pemax}
    spec:
      # The service's links would set PEMAX_PORT to tcp://...
      enableServiceLinks: false
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        fsGroupChangePolicy: OnRootMismatch
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: pemax
          image: pemax:1.0.0
          env:
            - {name: PEMAX_URL, value: "https://pemax.example.org"}
            - {name: PEMAX_DB_USER, value: pemax_server}
            - {name: PEMAX_DB_MIGRATION_USER, value: pemax_owner}
          envFrom:
            - secretRef: {name: pemax}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 10
          resources:
            requests: {cpu: "1", memory: 2Gi}
            limits: {memory: 4Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: home, mountPath: /var/lib/pemax}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: home
          persistentVolumeClaim: {claimName: pemax-home}
        - name: tmp
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: pemax
spec:
  selector: {app.kubernetes.io/name: pemax}
  ports:
    - {name: http, port: 80, targetPort: http}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  # Let the controller accept requests of 257 MB, for uploads.
  name: pemax
spec:
  tls:
    - hosts: [pemax.example.org]
      secretName: pemax-tls
  rules:
    - host: pemax.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: pemax
                port: {name: http}
