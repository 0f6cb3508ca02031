import { main } from '@ts-sqlmock/check'

main(process.argv.slice(2)).then((status) => {
  process.exitCode = status
})
