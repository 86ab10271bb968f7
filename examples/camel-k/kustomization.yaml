apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - utlx-action.kamelet.yaml
  - orders.integration.yaml
  - payments.pipe.yaml
configMapGenerator:
  - name: utlx-scripts
    files:
      - scripts/order.utlx
      - scripts/payment.utlx
      - scripts/money.utlx
generatorOptions:
  # Kustomize would not add the suffix where the mount trait names the ConfigMap.
  disableNameSuffixHash: true
