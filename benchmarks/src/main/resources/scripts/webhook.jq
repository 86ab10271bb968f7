.pull_request as $pr
| {
    event: .action,
    repository: .repository.full_name,
    number: $pr.number,
    title: $pr.title,
    author: $pr.user.login,
    branch: $pr.head.ref,
    labels: [$pr.labels[].name],
    changes: ($pr.additions + $pr.deletions)
  }
